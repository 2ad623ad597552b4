/* How many configurations had each memory cost. Start with {0}. */
#ifndef ORACLE_COSTS_H
#define ORACLE_COSTS_H

#include "algorithms/transition/system.h"

typedef struct {
    uint64_t *counts; /* by cost */
    size_t size;
    size_t capacity;
    uint64_t total;
} cost_table;

/* Figure 4 of Noji and Miyao as SVG: a curve for each table that is not empty. */
void costs_plot(buffer *out, const cost_table tables[SYSTEMS], bool shuffled);

#endif
