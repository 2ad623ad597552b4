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

/* The writers move PUT_WIDTH bytes at once, so they need that much more room than they use. */
enum { PUT_WIDTH = CONLLU_PADDING };
typedef uint8_t byte_vector __attribute__((vector_size(PUT_WIDTH)));

/* The first `size` bytes of `pattern`, as in ")))...", repeated without end. */
static inline char *put_repeated(char *to, const char pattern[PUT_WIDTH], size_t size)
{
    size_t done = 0;
    do
        memcpy(to + done, pattern, PUT_WIDTH);
    while ((done += PUT_WIDTH) < size);
    return to + size;
}

/* Gets some bytes and the byte after each, and replaces the bytes by a mask of those that may need
 * an escape. Some CPUs have no convention for passing a vector by value. */
typedef void suspicion(byte_vector *bytes, const byte_vector *next);

/* Copy a field of a sentence, and return whether it is plain. A field that is empty or longer than
 * PUT_WIDTH is not plain. */
static inline bool put_plain_field(char *to, conllu_span field, suspicion *suspect)
{
    static const int8_t window[2 * PUT_WIDTH] = {-1, -1, -1, -1, -1, -1, -1, -1,
                                                 -1, -1, -1, -1, -1, -1, -1, -1};
    if (field.size - 1 >= PUT_WIDTH)
        return false;
    byte_vector bytes;
    byte_vector next;
    byte_vector within;
    memcpy(&bytes, field.data, PUT_WIDTH);
    memcpy(&next, field.data + 1, PUT_WIDTH);
    memcpy(&within, window + PUT_WIDTH - field.size, PUT_WIDTH);
    memcpy(to, &bytes, PUT_WIDTH);
    suspect(&bytes, &next);
    within &= bytes;
    uint64_t halves[2];
    memcpy(halves, &within, PUT_WIDTH);
    return !(halves[0] | halves[1]);
}

/* The same for a field of any length, a piece at a time. */
static inline bool put_plain_long_field(char *to, conllu_span field, suspicion *suspect)
{
    for (; field.size > PUT_WIDTH; field = span_from(field, PUT_WIDTH), to += PUT_WIDTH)
        if (!put_plain_field(to, span_before(field, PUT_WIDTH), suspect))
            return false;
    return put_plain_field(to, field, suspect);
}

/* Two hexadecimal digits, from these sixteen. */
static inline char *put_hex(char *to, char byte, const char *digits)
{
    *to++ = digits[(unsigned char)byte >> 4];
    *to++ = digits[byte & 0xf];
    return to;
}

#endif
