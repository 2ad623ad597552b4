/* The size and shape of some sentences. */
#ifndef PREPARE_STATS_H
#define PREPARE_STATS_H

#include "base/workspace.h"

/* Start with {0}. */
typedef struct {
    uint64_t sentences, tokens, words, ranges, empty_nodes;
    uint64_t longest;
    /* Of the sentences that have a tree. A root has depth 1, and no arc. */
    uint64_t arcs, distance_sum;
    uint64_t tree_words, depth_sum, deepest;
} corpus_stats;

/* The sentence must have words, and no cycle. */
conllu_status corpus_stats_count(workspace *work, corpus_stats *c, const conllu_sentence *sentence);

void corpus_stats_merge(corpus_stats *c, const corpus_stats *more);

#endif
