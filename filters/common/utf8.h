#ifndef COMMON_UTF8_H
#define COMMON_UTF8_H

#include "common/span.h"

#include <utf8proc.h>

/* Take the first character off a text that is not empty. A byte that is not UTF-8 gives U+FFFD. */
static inline utf8proc_int32_t utf8_take(conllu_span *text)
{
    const utf8proc_uint8_t *bytes = (const utf8proc_uint8_t *)text->data;
    utf8proc_int32_t code = bytes[0];
    utf8proc_ssize_t size =
        code < 0x80 ? 1 : utf8proc_iterate(bytes, (utf8proc_ssize_t)text->size, &code);
    *text = span_from(*text, size > 0 ? (size_t)size : 1);
    return size > 0 ? code : 0xfffd;
}

#endif
