/* The numbers in ID, HEAD and DEPS. */
#ifndef CONLLU_NUMBER_H
#define CONLLU_NUMBER_H

#include "private.h"

#include <string.h>

#define CONLLU_NOT_A_NUMBER UINT32_MAX

/* Up to nine digits, with no leading zero. */
static inline uint32_t conllu_number(conllu_span text)
{
    const unsigned char *bytes = (const unsigned char *)text.data;
    if (__builtin_expect(text.size - 1 < 2, 1)) {
        /* One digit or two, and no branch to mispredict between them. */
        uint32_t two = (uint32_t)text.size - 1;
        uint32_t tens = (bytes[0] - (uint32_t)'1') & -two;
        uint32_t ones = bytes[two] - (uint32_t)'0';
        return ((tens > 8) | (ones > 9)) ? CONLLU_NOT_A_NUMBER : 10 * (tens + two) + ones;
    }
    if (text.size == 0 || text.size > 9 || bytes[0] == '0')
        return CONLLU_NOT_A_NUMBER;
    uint32_t number = 0;
    for (size_t at = 0; at < text.size; at++) {
        if (bytes[at] < '0' || bytes[at] > '9')
            return CONLLU_NOT_A_NUMBER;
        number = 10 * number + bytes[at] - '0';
    }
    return number;
}

/* Two numbers with `separator` between them, as in "3-4" and "5.1". */
static inline bool conllu_number_pair(conllu_span text, char separator, uint32_t pair[2])
{
    const char *middle = memchr(text.data, separator, text.size);
    if (!middle)
        return false;
    size_t size = (size_t)(middle - text.data);
    pair[0] = conllu_number((conllu_span){text.data, size});
    pair[1] = conllu_number((conllu_span){middle + 1, text.size - size - 1});
    return pair[0] != CONLLU_NOT_A_NUMBER && pair[1] != CONLLU_NOT_A_NUMBER;
}

#endif
