/* A set of numbers as a user writes it: "1-100,250", "-40", "5-". */
#ifndef PREPARE_INTERVALS_H
#define PREPARE_INTERVALS_H

#include "base/mistake.h"

typedef struct {
    uint64_t least, most;
} interval;

/* Start with {0}, and free `items`. They are in order, and do not overlap. */
typedef struct {
    interval *items;
    size_t count;
} intervals;

/* Every number must be within `limits`, which also close the open ends. */
bool intervals_parse(conllu_span text, interval limits, intervals *set, mistake *why);

bool intervals_have(const intervals *set, uint64_t number);

#endif
