/* The numbers in ID, HEAD and DEPS. */
#ifndef CONLLU_NUMBER_H
#define CONLLU_NUMBER_H

#include "internal.h"

#define CONLLU_NOT_A_NUMBER UINT32_MAX
#define CONLLU_MOST_DIGITS 10 /* of an ID */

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

/* The text of a number below CONLLU_SMALL, in static storage. A tab follows a single digit. */
#define CONLLU_SMALL 100
static inline conllu_span conllu_small_number(size_t number)
{
    static const char pairs[2 * CONLLU_SMALL + CONLLU_PADDING] =
        "0\t1\t2\t3\t4\t5\t6\t7\t8\t9\t101112131415161718192021222324252627282930313233343536373839"
        "404142434445464748495051525354555657585960616263646566676869"
        "707172737475767778798081828384858687888990919293949596979899";
    return (conllu_span){pairs + 2 * number, 1 + (size_t)(number > 9)};
}

/* Write a number in decimal, with no NUL, and return its end. There must be room for two bytes. */
static inline char *conllu_put_number(char *text, uint32_t number)
{
    if (number < CONLLU_SMALL)
        return (char *)memcpy(text, conllu_small_number(number).data, 2) + 1 + (number > 9);
    size_t size = 0;
    for (uint32_t rest = number; rest > 0; rest /= 10)
        size++;
    for (size_t at = size; at > 0; number /= 10)
        text[--at] = (char)('0' + number % 10);
    return text + size;
}

/* conllu_id_parse, inline for the library's own loops. */
static inline conllu_node conllu_node_of(conllu_span text)
{
    conllu_node node = {CONLLU_KIND_WORD, conllu_number(text), 0};
    if (node.word != CONLLU_NOT_A_NUMBER)
        return node;
    size_t at = 0;
    while (at < text.size && text.data[at] != '-' && text.data[at] != '.')
        at++;
    if (at < text.size)
        node = (conllu_node){text.data[at] == '-' ? CONLLU_KIND_RANGE : CONLLU_KIND_EMPTY_NODE,
                             conllu_number((conllu_span){text.data, at}),
                             conllu_number((conllu_span){text.data + at + 1, text.size - at - 1})};
    bool whole = node.word != CONLLU_NOT_A_NUMBER && node.second != CONLLU_NOT_A_NUMBER;
    return whole ? node : (conllu_node){CONLLU_KIND_UNREAD, 0, 0};
}

#endif
