/* One system's counts, a row for each metric or label. */
#ifndef SCORE_TALLY_H
#define SCORE_TALLY_H

#include "base/buffer.h"

typedef struct {
    uint64_t correct;
    uint64_t gold;
    uint64_t system;
} tally_counts;

/* What one gold sentence gave to one row. */
typedef struct {
    uint32_t sentence;
    uint32_t row;
    uint32_t correct;
    uint32_t total; /* gold plus system */
} tally_share;

/* Start with {0}. Running out of memory sets `failed`. */
typedef struct {
    bool keeps_shares; /* for the bootstrap */
    bool failed;
    size_t sentences; /* that are done; additions belong to the next */
    struct tally_row {
        tally_counts counts;
        size_t last_share; /* its index plus 1, or 0 */
    } * rows;
    size_t row_capacity;
    tally_share *shares;
    size_t share_count;
    size_t share_capacity;
} tally;

void tally_free(tally *t);
void tally_add(tally *t, uint32_t row, tally_counts more);
tally_counts tally_get(const tally *t, uint32_t row);

/* With the official scorer's order of operations, so that it rounds alike. */
static inline double tally_percent(uint64_t part, uint64_t whole)
{
    return whole > 0 ? 100 * ((double)part / (double)whole) : 0;
}

static inline double tally_f1(tally_counts counts)
{
    return tally_percent(2 * counts.correct, counts.gold + counts.system);
}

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

/* Test each row by the paired bootstrap. Both tallies must have kept their shares of the same
 * sentences. False if memory ran out. */
bool bootstrap_compare(const tally *first, const tally *second, size_t rows,
                       bootstrap_options options, significance *results);

#endif
