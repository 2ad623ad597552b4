/* The size and shape of some sentences. */
#ifndef PREPARE_CENSUS_H
#define PREPARE_CENSUS_H

#include "base/workspace.h"

/* Start with {0}. */
typedef struct {
    uint64_t sentences, tokens, words, ranges, empty_nodes;
    uint64_t longest;
    /* Of the sentences that have a tree. A root has depth 1, and no arc. */
    uint64_t arcs, distance_sum;
    uint64_t tree_words, depth_sum, deepest;
} census;

/* The sentence must have words, and no cycle. */
conllu_status census_count(workspace *work, census *c, const conllu_sentence *sentence);

void census_merge(census *c, const census *more);

#endif
