/* Sorting by numbers, so that a caller needs no function to compare with. */
#ifndef BASE_SORT_H
#define BASE_SORT_H

#include <stdint.h>
#include <stdlib.h>

/* A key that sorts by `first`, and among equals by `second`, which a cast gives back. */
static inline uint64_t sort_key(uint32_t first, uint32_t second)
{
    return (uint64_t)first << 32 | second;
}

static inline int sort_compare(const void *a, const void *b)
{
    uint64_t first = *(const uint64_t *)a;
    uint64_t second = *(const uint64_t *)b;
    return (first > second) - (first < second);
}

/* Each item is a uint64_t, or starts with one. The least comes first. */
static inline void sort_by_key(void *items, size_t count, size_t item_size)
{
    if (count > 1)
        qsort(items, count, item_size, sort_compare);
}

#endif
