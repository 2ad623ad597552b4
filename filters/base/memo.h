/* A treebank has few distinct tags and labels. A memo remembers what a slow function said of each,
 * so that a word costs one look-up with no branch on its text. Start with {0}. */
#ifndef BASE_MEMO_H
#define BASE_MEMO_H

#include "base/span.h"

typedef uint32_t memo_function(const void *context, conllu_span text);

enum { MEMO_BITS = 9, MEMO_KEY = 16 };

typedef struct {
    struct {
        uint64_t key[2];
        uint32_t size; /* plus 1, so that an unused slot matches nothing */
        uint32_t value;
    } slots[1 << MEMO_BITS];
} memo;

/* `field` must come from a sentence, for the sake of its CONLLU_PADDING. One memo serves one
 * function and context. */
static inline uint32_t memo_get(memo *known, conllu_span field, memo_function *function,
                                const void *context)
{
    static const int8_t window[2 * MEMO_KEY] = {-1, -1, -1, -1, -1, -1, -1, -1,
                                                -1, -1, -1, -1, -1, -1, -1, -1};
    if (field.size > MEMO_KEY)
        return function(context, field);
    uint64_t key[2];
    uint64_t mask[2];
    memcpy(key, field.data, sizeof key);
    memcpy(mask, window + MEMO_KEY - field.size, sizeof mask);
    key[0] &= mask[0];
    key[1] &= mask[1];
    size_t at = (size_t)((key[0] + 31 * key[1]) * 0x9e3779b97f4a7c15U >> (64 - MEMO_BITS));
    uint32_t size = (uint32_t)field.size + 1;
    if ((known->slots[at].key[0] ^ key[0]) | (known->slots[at].key[1] ^ key[1]) |
        (known->slots[at].size ^ size)) {
        memcpy(known->slots[at].key, key, sizeof key);
        known->slots[at].size = size;
        known->slots[at].value = function(context, field);
    }
    return known->slots[at].value;
}

/* memo_get for each of the fields, into `values`. Returns all the bits that any value has. */
uint32_t memo_get_all(memo *known, const conllu_span *fields, size_t count, uint32_t *values,
                      memo_function *function, const void *context);

#endif
