/* The table of --by: how many words have each combination of values. */
#ifndef STATS_FREQUENCIES_H
#define STATS_FREQUENCIES_H

#include "algorithms/query/condition.h"
#include "base/symbols.h"

enum { MOST_FIELDS = 32 };

/* Start with {0}. */
typedef struct {
    word_field fields[MOST_FIELDS];
    conllu_span names[MOST_FIELDS];
    size_t field_count;
    condition_list where; /* a word must meet all */
    bool needs_tree;      /* for the fields */

    symbols values; /* of a row, each with a tab after it */
    uint64_t *counts;
    size_t capacity;
    uint64_t total;
} frequencies;

/* The list is borrowed. */
bool frequencies_add_fields(frequencies *f, conllu_span list, mistake *why);
void frequencies_free(frequencies *f);

conllu_status frequencies_count(workspace *work, frequencies *f, const conllu_sentence *sentence);

/* As TSV, commonest first. False if memory ran out. */
bool frequencies_report(const frequencies *f, buffer *out);

#endif
