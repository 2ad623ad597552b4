/* The table of --by: how many words have each combination of values. */
#ifndef STATS_FREQUENCIES_H
#define STATS_FREQUENCIES_H

#include "algorithms/query/query.h"
#include "base/symbols.h"

/* Start with {0}. */
typedef struct {
    word_query query; /* a word must meet all its conditions */
    symbols values;   /* of a row, each with a tab after it */
    uint64_t total;
} frequencies;

void frequencies_free(frequencies *f);

conllu_status frequencies_count(workspace *work, frequencies *f, const field_scope *scope);

/* As TSV, commonest first. False if memory ran out. */
bool frequencies_report(const frequencies *f, buffer *out);

#endif
