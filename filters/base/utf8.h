/* Characters, through utf8proc. */
#ifndef BASE_UTF8_H
#define BASE_UTF8_H

#include "base/span.h"

#include <utf8proc.h>

/* The size of the first character of a text that is not empty; 0 if it is not UTF-8. */
static inline size_t utf8_peek(conllu_span text, utf8proc_int32_t *code)
{
    const utf8proc_uint8_t *bytes = (const utf8proc_uint8_t *)text.data;
    *code = bytes[0];
    utf8proc_ssize_t size =
        *code < 0x80 ? 1 : utf8proc_iterate(bytes, (utf8proc_ssize_t)text.size, code);
    return size > 0 ? (size_t)size : 0;
}

/* Take that character off. A byte that is not UTF-8 gives U+FFFD. */
static inline utf8proc_int32_t utf8_take(conllu_span *text)
{
    utf8proc_int32_t code;
    size_t size = utf8_peek(*text, &code);
    *text = span_from(*text, size > 0 ? size : 1);
    return size > 0 ? code : 0xfffd;
}

/* Could it be a field, or with `tabs` a comment: UTF-8 with no line end and no NUL? */
static inline bool utf8_is_storable(conllu_span text, bool tabs)
{
    for (size_t size; text.size > 0; text = span_from(text, size)) {
        utf8proc_int32_t code;
        size = utf8_peek(text, &code);
        if (size == 0 || code == '\0' || code == '\n' || code == '\r' || (code == '\t' && !tabs))
            return false;
    }
    return true;
}

/* How many columns of a terminal a text takes: 2 for a wide character, 0 for a combining, invisible
 * or control one, and 1 for any other, as for each byte that is not UTF-8. Like most terminals, it
 * adds up code points. */
size_t span_width(conllu_span text);

#endif
