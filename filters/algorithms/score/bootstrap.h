/* The paired bootstrap: draw as many gold sentences as there are, with replacement, and take the
 * second system's F1 minus the first's on that sample. */
#ifndef SCORE_BOOTSTRAP_H
#define SCORE_BOOTSTRAP_H

#include "algorithms/score/tally.h"

typedef struct {
    double p_value; /* two-sided */
    double low;     /* the middle 95% of the differences lie from here */
    double high;
} significance;

typedef struct {
    uint64_t seed;
    size_t samples;
    void (*progress)(size_t done, size_t samples); /* may be NULL */
} bootstrap_options;

/* Test each row. Both tallies must have kept their shares of the same sentences.
 * False if memory ran out. */
bool bootstrap_compare(const tally *first, const tally *second, size_t rows,
                       bootstrap_options options, significance *results);

#endif
