/* Small questions about a span of text. */
#ifndef BASE_SPAN_H
#define BASE_SPAN_H

#include "conllu.h"

#include <string.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

static inline conllu_span span_of(const char *string)
{
    return (conllu_span){string, strlen(string)};
}

static inline bool span_equal(conllu_span a, conllu_span b)
{
    return a.size == b.size && (a.size == 0 || memcmp(a.data, b.data, a.size) == 0);
}

static inline bool span_is(conllu_span text, const char *string)
{
    return span_equal(text, span_of(string));
}

static inline conllu_span span_before(conllu_span text, size_t offset)
{
    return (conllu_span){text.data, offset};
}

static inline conllu_span span_from(conllu_span text, size_t offset)
{
    return (conllu_span){text.data + offset, text.size - offset};
}

static inline bool span_starts(conllu_span text, const char *prefix)
{
    return text.size >= strlen(prefix) && span_is(span_before(text, strlen(prefix)), prefix);
}

static inline bool span_starts_span(conllu_span text, conllu_span prefix)
{
    return prefix.size <= text.size && span_equal(span_before(text, prefix.size), prefix);
}

static inline bool span_ends(conllu_span text, const char *suffix)
{
    return text.size >= strlen(suffix) &&
           span_is(span_from(text, text.size - strlen(suffix)), suffix);
}

/* The offset of the first `byte`, or the size. */
static inline size_t span_find(conllu_span text, char byte)
{
    const char *found = text.size > 0 ? memchr(text.data, byte, text.size) : NULL;
    return found ? (size_t)(found - text.data) : text.size;
}

/* Take the next item off a list such as "a,b,c". An empty list has one empty item.
 *     for (conllu_span item; span_split(&list, ',', &item);) */
static inline bool span_split(conllu_span *list, char separator, conllu_span *item)
{
    if (!list->data)
        return false;
    *item = span_before(*list, span_find(*list, separator));
    *list = item->size < list->size ? span_from(*list, item->size + 1) : (conllu_span){NULL, 0};
    return true;
}

static inline bool is_one_of(char byte, const char *bytes)
{
    return byte != '\0' && strchr(bytes, byte) != NULL;
}

static inline bool span_starts_with_any(conllu_span text, const char *bytes)
{
    return text.size > 0 && is_one_of(text.data[0], bytes);
}

/* Move past `prefix`, if the text starts with it. */
static inline bool span_take(conllu_span *text, const char *prefix)
{
    bool found = span_starts(*text, prefix);
    if (found)
        *text = span_from(*text, strlen(prefix));
    return found;
}

/* The digits with which the text starts. */
static inline conllu_span span_digits(conllu_span text)
{
    size_t size = 0;
    while (size < text.size && text.data[size] >= '0' && text.data[size] <= '9')
        size++;
    return span_before(text, size);
}

/* Move past those digits, if there are any. */
static inline bool span_take_digits(conllu_span *text)
{
    size_t size = span_digits(*text).size;
    *text = span_from(*text, size);
    return size > 0;
}

/* The text before the first of these bytes. */
static inline conllu_span span_until(conllu_span text, const char *bytes)
{
    for (; *bytes; bytes++)
        text.size = span_find(text, *bytes);
    return text;
}

/* The value of an item of FEATS or MISC, as "Nom" of "Case=Nom"; its data is NULL if there is none.
 */
static inline conllu_span item_value(conllu_span list, conllu_span name)
{
    for (conllu_span item; list.size > name.size && span_split(&list, '|', &item);)
        if (item.size > name.size && item.data[name.size] == '=' && span_starts_span(item, name))
            return span_from(item, name.size + 1);
    return (conllu_span){NULL, 0};
}

/* Less the spaces and tabs at its ends. */
conllu_span span_trimmed(conllu_span text);

/* By bytes, as strcmp. */
int span_compare(conllu_span a, conllu_span b);

/* How often the byte stands in the text. */
size_t span_count(conllu_span text, char byte);

/* Does `part` stand anywhere in the text? */
bool span_contains(conllu_span text, conllu_span part);

/* Is `name` in a list such as "HEAD,DEPREL"? */
bool list_has(conllu_span list, char separator, conllu_span name);
bool list_has_any_case(conllu_span list, char separator, conllu_span name);

/* Is it one of these strings, which end with NULL? */
bool span_is_any(conllu_span text, const char *const *strings);

/* Digits and nothing else. False if they are none, or too many. */
bool span_to_number(conllu_span text, uint64_t *number);

/* Input for a message, cut short: printf("'%s'", quoted(span).text). */
typedef struct {
    char text[64];
} quotation;
quotation quoted(conllu_span text);

#endif
