/* How far a set of words reaches, and whether it has a gap. The empty set is {0}. */
#ifndef PHRASE_STRETCH_H
#define PHRASE_STRETCH_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint32_t first, last, size;
} word_stretch;

static inline word_stretch stretch_of(uint32_t word)
{
    return (word_stretch){word, word, 1};
}

/* The two must share no word. */
static inline word_stretch stretch_join(word_stretch a, word_stretch b)
{
    if (a.size == 0 || b.size == 0)
        return a.size == 0 ? b : a;
    return (word_stretch){a.first < b.first ? a.first : b.first, a.last > b.last ? a.last : b.last,
                          a.size + b.size};
}

static inline bool stretch_is_unbroken(word_stretch s)
{
    return s.last - s.first + 1 == s.size;
}

#endif
