#include "algorithms/validate/unicode.h"

#include "base/sort.h"
#include "base/utf8.h"

#include <stdlib.h>

enum { KNOWN = 1, INERT = 2, SPACE = 4 };
enum { LONGEST_DECOMPOSITION = 4, CODE_BITS = 21, CLASS_SHIFT = 56 };

static bool is_space(int32_t code, space_kind kind)
{
    if (code <= ' ')
        return code == ' ' || (code >= '\t' && code <= '\r') ||
               (code >= 0x1c && kind == SPACE_WIDE);
    if (code <= 0x85)
        return code == 0x85;
    utf8proc_category_t category = utf8proc_category(code);
    return category >= UTF8PROC_CATEGORY_ZS && category <= UTF8PROC_CATEGORY_ZP;
}

size_t unicode_decode_space(conllu_span text, space_kind kind)
{
    int32_t code;
    size_t size = utf8_peek(span_from(text, 0), &code);
    return is_space(code, kind) ? size : 0;
}

size_t unicode_find_space(conllu_span text)
{
    size_t at = 0;
    while (at < text.size && !unicode_space(span_from(text, at), SPACE_UNICODE))
        at++;
    return at;
}

void normalizer_free(normalizer *n)
{
    buffer_free(&n->normal);
    free(n->codes);
    free(n->keys);
}

static size_t decompose(int32_t code, int32_t *codes)
{
    return (size_t)utf8proc_decompose_char(code, codes, LONGEST_DECOMPOSITION, UTF8PROC_DECOMPOSE,
                                           NULL);
}

static size_t compose(int32_t *codes, size_t count)
{
    return (size_t)utf8proc_normalize_utf32(codes, (utf8proc_ssize_t)count,
                                            UTF8PROC_COMPOSE | UTF8PROC_STABLE);
}

/* An inert character is its own NFC and joins nothing before it, so text can be cut there. */
static uint8_t find_traits(int32_t code)
{
    utf8proc_category_t category = utf8proc_category(code);
    bool joins = (category >= UTF8PROC_CATEGORY_MN && category <= UTF8PROC_CATEGORY_ME) ||
                 (code >= 0x1161 && code <= 0x1175) || /* Hangul vowels */
                 (code >= 0x11a8 && code <= 0x11c2);   /* and final consonants */
    int32_t codes[LONGEST_DECOMPOSITION];
    bool inert = !joins && compose(codes, decompose(code, codes)) == 1 && codes[0] == code;
    return KNOWN | (inert ? INERT : 0) | (is_space(code, SPACE_UNICODE) ? SPACE : 0);
}

static inline uint8_t traits_of(normalizer *n, int32_t code)
{
    if ((size_t)code >= sizeof n->traits)
        return KNOWN;
    if (!n->traits[code])
        n->traits[code] = find_traits(code);
    return n->traits[code];
}

/* As utf8_peek. After these first bytes, any continuation bytes make a character. */
static inline size_t peek_quickly(conllu_span text, int32_t *code)
{
    const unsigned char *bytes = (const unsigned char *)text.data;
    if (text.size < 3 || (bytes[1] & 0xc0) != 0x80)
        return utf8_peek(text, code);
    *code = (bytes[0] & 0x1f) << 6 | (bytes[1] & 0x3f);
    if (bytes[0] >= 0xc2 && bytes[0] <= 0xdf)
        return 2;
    *code = *code << 6 | (bytes[2] & 0x3f);
    if (bytes[0] >= 0xe1 && bytes[0] <= 0xec && (bytes[2] & 0xc0) == 0x80)
        return 3;
    return utf8_peek(text, code);
}

bool unicode_is_plain(normalizer *n, conllu_span text)
{
    for (size_t at = 0; at < text.size;) {
        uint64_t eight;
        if (text.size - at >= sizeof eight) {
            memcpy(&eight, text.data + at, sizeof eight);
            if (!(eight & 0x8080808080808080U)) {
                at += sizeof eight;
                continue;
            }
        }
        while (at < text.size && !(text.data[at] & 0x80))
            at++;
        while (at < text.size && text.data[at] & 0x80) {
            int32_t code;
            size_t size = peek_quickly(span_from(text, at), &code);
            if (size == 0 || traits_of(n, code) != (KNOWN | INERT))
                return false;
            at += size;
        }
    }
    return true;
}

/* Put each run of combining characters in order. utf8proc's own sort takes quadratic time. */
static bool order_combining(normalizer *n, size_t count)
{
    if (!RESERVE(n->keys, n->keys_capacity, count))
        return false;
    for (size_t at = 0, run = 0; at <= count; at++) {
        uint64_t class =
            at < count ? (uint64_t)utf8proc_get_property(n->codes[at])->combining_class : 0;
        if (class > 0) {
            n->keys[run++] =
                class << CLASS_SHIFT | (uint64_t)at << CODE_BITS | (uint64_t)n->codes[at];
            continue;
        }
        sort_by_key(n->keys, run, sizeof *n->keys);
        for (size_t i = 0; i < run; i++)
            n->codes[at - run + i] = (int32_t)(n->keys[i] & ((1U << CODE_BITS) - 1));
        run = 0;
    }
    return true;
}

static bool add_normalized(normalizer *n, conllu_span text)
{
    size_t count = 0;
    for (size_t at = 0; at < text.size;) {
        if (!RESERVE(n->codes, n->codes_capacity, count + LONGEST_DECOMPOSITION))
            return false;
        int32_t code;
        at += utf8_peek(span_from(text, at), &code);
        count += decompose(code, n->codes + count);
    }
    if (!order_combining(n, count) || !buffer_reserve(&n->normal, 4 * count))
        return false;
    count = compose(n->codes, count);
    for (size_t i = 0; i < count; i++)
        n->normal.size += (size_t)utf8proc_encode_char(
            n->codes[i], (utf8proc_uint8_t *)n->normal.data + n->normal.size);
    return true;
}

conllu_span unicode_nfc(normalizer *n, conllu_span text)
{
    size_t done = 0;
    size_t start = 0; /* of the last inert character */
    bool unsure = false;
    n->normal.size = 0;
    for (size_t at = 0, size = 1; size > 0; at += size) {
        int32_t code = 0;
        size = at < text.size ? utf8_peek(span_from(text, at), &code) : 0;
        if (size > 0 && !(traits_of(n, code) & INERT)) {
            unsure = true;
            continue;
        }
        if (unsure) {
            buffer_add(&n->normal, span_from(span_before(text, start), done));
            if (!add_normalized(n, span_from(span_before(text, at), start)))
                n->normal.failed = true;
            done = at;
        }
        unsure = false;
        start = at;
    }
    if (done == 0)
        return text;
    buffer_add(&n->normal, span_from(text, done));
    return n->normal.failed ? text : buffer_span(&n->normal);
}
