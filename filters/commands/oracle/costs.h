/* How many configurations had each memory cost. Start with {0}. */
#ifndef ORACLE_COSTS_H
#define ORACLE_COSTS_H

#include "algorithms/transition/system.h"

#define COSTS_HEADER "system\tcost\tconfigurations\tcumulative_percent\n"

typedef struct {
    uint64_t *counts; /* by cost */
    size_t size;
    size_t capacity;
    uint64_t total;
} cost_table;

void costs_free(cost_table *table);

/* Each is false if memory ran out. */
bool costs_add(cost_table *table, size_t cost, uint64_t count);
bool costs_move(cost_table *to, cost_table *from);

void costs_add_rows(buffer *out, const char *system, const cost_table *table);

/* Figure 4 of Noji and Miyao as SVG: a curve for each table that is not empty. */
void costs_plot(buffer *out, const cost_table tables[SYSTEMS], bool shuffled);

#endif
