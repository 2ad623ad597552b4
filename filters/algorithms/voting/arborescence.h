/* The maximum spanning tree of a directed graph (Chu and Liu 1965, Edmonds 1967), in Tarjan's
 * O(m log m) form. Nothing recurses. */
#ifndef VOTING_ARBORESCENCE_H
#define VOTING_ARBORESCENCE_H

#include "base/workspace.h"

/* Trees are compared by their sums of these, the first part first. */
enum { SCORE_PARTS = 3 };

typedef struct {
    conllu_id head; /* 0 is the root */
    conllu_id dependent;
    int64_t score[SCORE_PARTS]; /* each, times the number of words, must fit in 62 bits */
} scored_arc;

/* Fill heads[1] to heads[words] with the best of the trees that have the fewest arcs from 0: one,
 * if the arcs allow it. Each word must be reachable from 0. */
conllu_status arborescence_find(workspace *work, const scored_arc *arcs, size_t count,
                                conllu_id words, conllu_id *heads);

#endif
