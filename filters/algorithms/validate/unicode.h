/* What the format asks of characters: UTF-8, white space and NFC. */
#ifndef VALIDATE_UNICODE_H
#define VALIDATE_UNICODE_H

#include "base/workspace.h"

/* The official validator has two notions of white space. The wide one, which it applies to the
 * ends of a field and to the text comment, adds the controls U+001C to U+001F. */
typedef enum { SPACE_UNICODE, SPACE_WIDE } space_kind;

size_t unicode_decode_space(conllu_span text, space_kind kind);

/* May a white-space character start with this byte? */
static inline bool unicode_may_open_space(char byte)
{
    unsigned char first = (unsigned char)byte;
    return first <= ' ' || first == 0xc2 || (first >= 0xe1 && first <= 0xe3);
}

/* The size of the white-space character that the text starts with, or 0. */
static inline size_t unicode_space(conllu_span text, space_kind kind)
{
    if (text.size == 0 || !unicode_may_open_space(text.data[0]))
        return 0;
    return text.data[0] == ' ' ? 1 : unicode_decode_space(text, kind);
}

/* The offset of the first SPACE_UNICODE character, or the size. */
size_t unicode_find_space(conllu_span text);

static inline bool unicode_has_space(conllu_span text)
{
    return unicode_find_space(text) < text.size;
}

static inline conllu_span unicode_trim_start(conllu_span text, space_kind kind)
{
    for (size_t size; (size = unicode_space(text, kind)) > 0;)
        text = span_from(text, size);
    return text;
}

static inline conllu_span unicode_trim_end(conllu_span text, space_kind kind)
{
    while (text.size > 0) {
        size_t last = text.size - 1;
        while (last > 0 && (text.data[last] & 0xc0) == 0x80)
            last--;
        if (!unicode_space(span_from(text, last), kind))
            break;
        text.size = last;
    }
    return text;
}

static inline conllu_span unicode_trim(conllu_span text, space_kind kind)
{
    return unicode_trim_end(unicode_trim_start(text, kind), kind);
}

/* Start with {0}. */
typedef struct {
    uint8_t traits[0x10000]; /* of each character met so far */
    buffer normal;           /* normal.failed tells that memory ran out */
    int32_t *codes;
    size_t codes_capacity;
    uint64_t *keys;
    size_t keys_capacity;
} normalizer;

void normalizer_free(normalizer *n);

/* A quick test: the text is UTF-8 in NFC, with no white space outside ASCII. False means maybe. */
bool unicode_is_plain(normalizer *n, conllu_span text);

/* The NFC of text that is UTF-8 with no NUL, valid until the next call. */
conllu_span unicode_nfc(normalizer *n, conllu_span text);

#endif
