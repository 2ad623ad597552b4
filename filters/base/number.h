/* Writing numbers without printf. */
#ifndef BASE_NUMBER_H
#define BASE_NUMBER_H

#include <stddef.h>
#include <stdint.h>

/* Write a number in decimal, with no NUL. Returns the end of what it wrote. */
static inline char *put_number(char *text, uint64_t number)
{
    if (number < 100) { /* nearly every ID, and no branch on its length */
        text[0] = (char)('0' + (unsigned)number / 10);
        text += number >= 10;
        text[0] = (char)('0' + (unsigned)number % 10);
        return text + 1;
    }
    size_t size = 0;
    for (uint64_t rest = number; rest > 0; rest /= 10)
        size++;
    for (size_t at = size; at > 0; number /= 10)
        text[--at] = (char)('0' + number % 10);
    return text + size;
}

#endif
