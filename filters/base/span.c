#include "base/span.h"

#include <strings.h>

conllu_span span_trimmed(conllu_span text)
{
    while (span_starts(text, " ") || span_starts(text, "\t"))
        text = span_from(text, 1);
    while (span_ends(text, " ") || span_ends(text, "\t"))
        text.size--;
    return text;
}

int span_compare(conllu_span a, conllu_span b)
{
    size_t size = a.size < b.size ? a.size : b.size;
    int order = size > 0 ? memcmp(a.data, b.data, size) : 0;
    return order != 0 ? order : (a.size > b.size) - (a.size < b.size);
}

bool list_has_any_case(conllu_span list, char separator, conllu_span name)
{
    for (conllu_span item; span_split(&list, separator, &item);)
        if (item.size == name.size && strncasecmp(item.data, name.data, name.size) == 0)
            return true;
    return false;
}

bool list_has(conllu_span list, char separator, conllu_span name)
{
    for (conllu_span item; span_split(&list, separator, &item);)
        if (span_equal(item, name))
            return true;
    return false;
}

size_t span_count(conllu_span text, char byte)
{
    size_t count = 0;
    for (size_t at; (at = span_find(text, byte)) < text.size; count++)
        text = span_from(text, at + 1);
    return count;
}

bool span_contains(conllu_span text, conllu_span part)
{
    for (size_t at = 0; at + part.size <= text.size; at++)
        if (span_equal((conllu_span){text.data + at, part.size}, part))
            return true;
    return false;
}

bool span_is_any(conllu_span text, const char *const *strings)
{
    const char *first = text.size > 0 ? text.data : "";
    while (*strings && (**strings != *first || !span_is(text, *strings)))
        strings++;
    return *strings != NULL;
}

bool span_to_number(conllu_span text, uint64_t *number)
{
    *number = 0;
    for (size_t at = 0; at < text.size; at++) {
        uint64_t digit = (uint64_t)(text.data[at] - '0');
        if (digit > 9 || *number > (UINT64_MAX - digit) / 10)
            return false;
        *number = 10 * *number + digit;
    }
    return text.size > 0;
}

quotation quoted(conllu_span text)
{
    quotation quote;
    size_t size = text.size;
    if (size >= sizeof quote.text) {
        size = sizeof quote.text - sizeof "...";
        while (size > 0 && (text.data[size] & 0xc0) == 0x80)
            size--;
    }
    snprintf(quote.text, sizeof quote.text, "%.*s%s", (int)size, size > 0 ? text.data : "",
             size < text.size ? "..." : "");
    return quote;
}
