/* Writing many short pieces fast: make room for a node once, and move a pointer through it. */
#ifndef PHRASE_PUT_H
#define PHRASE_PUT_H

#include "base/buffer.h"

/* Where to put at most `most` bytes; NULL if memory ran out. */
static inline char *put_begin(buffer *out, size_t most)
{
    return most < out->capacity - out->size || buffer_reserve(out, most) ? out->data + out->size
                                                                         : NULL;
}

static inline void put_end(buffer *out, const char *end)
{
    out->size = (size_t)(end - out->data);
}

static inline char *put_span(char *to, conllu_span text)
{
    memcpy(to, text.data, text.size);
    return to + text.size;
}

static inline char *put_string(char *to, const char *string)
{
    return put_span(to, span_of(string));
}

/* A piece, `count` times. It may write PUT_SLACK pieces more, so that the count,
 * which is mostly small, needs no branch. */
enum { PUT_SLACK = 8 };
static inline char *put_repeated(char *to, const char *piece, size_t count)
{
    size_t size = strlen(piece);
    size_t done = 0;
    do {
        for (size_t i = 0; i < PUT_SLACK; i++)
            put_span(to + (done + i) * size, (conllu_span){piece, size});
    } while ((done += PUT_SLACK) < count);
    return to + count * size;
}

/* Two hexadecimal digits, from these sixteen. */
static inline char *put_hex(char *to, char byte, const char *digits)
{
    *to++ = digits[(unsigned char)byte >> 4];
    *to++ = digits[byte & 0xf];
    return to;
}

#endif
