#include "algorithms/phrase/token.h"

#include "algorithms/phrase/put.h"
#include "base/utf8.h"

#define EMPTY_TOKEN "%00"

int hex_digit(char byte)
{
    if (byte >= '0' && byte <= '9')
        return byte - '0';
    int letter = byte | ('a' - 'A');
    return letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : -1;
}

/* disco-dop's names for brackets are read, but never written. */
static bool starts_with_disco_bracket(conllu_span text)
{
    return span_starts(text, "#LRB#") || span_starts(text, "#RRB#");
}

static bool starts_with_percent_escape(conllu_span text)
{
    return text.size > 2 && text.data[0] == '%' && hex_digit(text.data[1]) >= 0 &&
           hex_digit(text.data[2]) >= 0;
}

/* Readers in Python split at any Unicode space, and some take "\)" for an escape. */
static bool must_escape(conllu_span text, utf8proc_int32_t character, token_syntax syntax)
{
    if (character > 0x7e) {
        utf8proc_category_t category = utf8proc_category(character);
        return UTF8PROC_CATEGORY_ZS <= category && category <= UTF8PROC_CATEGORY_CC;
    }
    if (character <= ' ' || starts_with_percent_escape(text))
        return true;
    if (syntax == TOKEN_WELLS)
        return character == '|';
    /* Even without its last hyphen, which the next escape could supply. */
    return character == '\\' || span_starts(text, "-LRB") || span_starts(text, "-RRB") ||
           starts_with_disco_bracket(text);
}

char *token_put(char *to, conllu_span text, token_syntax syntax, size_t hidden)
{
    if (text.size == 0)
        return put_string(to, EMPTY_TOKEN);
    for (size_t at = 0; at < text.size;) {
        conllu_span rest = span_from(text, at);
        utf8proc_int32_t character;
        size_t size = utf8_peek(rest, &character);
        bool escaped = at == hidden || size == 0 || must_escape(rest, character, syntax);
        size_t end = at + (size > 0 ? size : 1);
        if (escaped)
            for (; at < end; at++)
                to = put_hex(put_string(to, "%"), text.data[at], "0123456789ABCDEF");
        else if (syntax == TOKEN_BRACKET && (character == '(' || character == ')'))
            to = put_string(to, character == '(' ? "-LRB-" : "-RRB-");
        else
            for (; at < end; at++)
                *to++ = text.data[at];
        at = end;
    }
    return to;
}

void token_write(buffer *out, conllu_span text, token_syntax syntax)
{
    char *to = put_begin(out, token_most_size(text));
    if (to)
        put_end(out, token_put(to, text, syntax, text.size));
}

conllu_status token_read(conllu_span *token, workspace *work)
{
    conllu_span rest = *token;
    if (span_is(rest, EMPTY_TOKEN))
        rest.size = token->size = 0;
    if (span_find(rest, '%') == rest.size && span_find(rest, '-') == rest.size &&
        span_find(rest, '#') == rest.size)
        return CONLLU_OK;
    char *text = SCRATCH(work, char, rest.size);
    if (!text)
        return CONLLU_NO_MEMORY;
    size_t size = 0;
    for (size_t taken; rest.size > 0; rest = span_from(rest, taken)) {
        if (starts_with_percent_escape(rest)) {
            text[size++] = (char)(16 * hex_digit(rest.data[1]) + hex_digit(rest.data[2]));
            taken = strlen("%XX");
        } else if (span_starts(rest, "-LRB-") || span_starts(rest, "-RRB-") ||
                   starts_with_disco_bracket(rest)) {
            text[size++] = rest.data[1] == 'L' ? '(' : ')';
            taken = strlen("-LRB-");
        } else {
            text[size++] = rest.data[0];
            taken = 1;
        }
    }
    *token = (conllu_span){text, size};
    return CONLLU_OK;
}
