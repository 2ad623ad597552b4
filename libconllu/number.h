/* The numbers in ID, HEAD and DEPS. */
#ifndef CONLLU_NUMBER_H
#define CONLLU_NUMBER_H

#include "private.h"

#include <string.h>

#define CONLLU_NOT_A_NUMBER UINT32_MAX

/* As conllu_number, for one digit or two, with no branch to mispredict between them. */
static inline uint32_t conllu_small_value(conllu_span text)
{
    if (text.size - 1 >= 2)
        return CONLLU_NOT_A_NUMBER;
    const unsigned char *bytes = (const unsigned char *)text.data;
    uint32_t two = (uint32_t)text.size - 1;
    uint32_t tens = (bytes[0] - (uint32_t)'1') & -two;
    uint32_t ones = bytes[two] - (uint32_t)'0';
    return ((tens > 8) | (ones > 9)) ? CONLLU_NOT_A_NUMBER : 10 * (tens + two) + ones;
}

/* Up to nine digits, with no leading zero. */
static inline uint32_t conllu_number(conllu_span text)
{
    const unsigned char *bytes = (const unsigned char *)text.data;
    if (__builtin_expect(text.size - 1 < 2, 1))
        return conllu_small_value(text);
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

/* The text of a number below CONLLU_SMALL, which lasts, and has a tab after it if it is one digit.
 */
#define CONLLU_SMALL 100
static inline conllu_span conllu_small_number(size_t number)
{
    static const char pairs[2 * CONLLU_SMALL + CONLLU_PADDING] =
        "0\t1\t2\t3\t4\t5\t6\t7\t8\t9\t101112131415161718192021222324252627282930313233343536373839"
        "404142434445464748495051525354555657585960616263646566676869"
        "707172737475767778798081828384858687888990919293949596979899";
    return (conllu_span){pairs + 2 * number, 1 + (size_t)(number > 9)};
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
