/* Seeded random numbers (SplitMix64), the same on every machine. Start with {seed}. */
#ifndef BASE_RANDOM_H
#define BASE_RANDOM_H

#include <stdint.h>

typedef struct {
    uint64_t state;
} random_source;

/* Each bit of the result depends on every bit of `value`, so this serves as a hash too. */
static inline uint64_t random_mix(uint64_t value)
{
    value = (value ^ value >> 30) * 0xbf58476d1ce4e5b9U;
    value = (value ^ value >> 27) * 0x94d049bb133111ebU;
    return value ^ value >> 31;
}

static inline uint64_t random_next(random_source *source)
{
    return random_mix(source->state += 0x9e3779b97f4a7c15U);
}

/* From 0 to limit - 1. */
static inline uint32_t random_below(random_source *source, uint32_t limit)
{
    return (uint32_t)((random_next(source) >> 32) * limit >> 32);
}

#endif
