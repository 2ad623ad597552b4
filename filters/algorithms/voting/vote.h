/* Combining parses of one sentence by a vote on its arcs (Sagae and Lavie 2006). */
#ifndef VOTING_VOTE_H
#define VOTING_VOTE_H

#include "base/workspace.h"

/* With these, no sum of votes can overflow. */
enum { MOST_VOTERS = 256, WEIGHT_UNIT = 1000000, MOST_WEIGHT = 10000 };

typedef struct {
    const conllu_sentence *parse; /* of the voters, one at least has a tree */
    int64_t weight;               /* WEIGHT_UNIT for one vote */
} voter;

/* Give `result`, which may be one of the parses, the tree with one root that has the most votes,
 * and each word the label with the most votes among the parses that gave it that head. Ties go to
 * the earlier parse, and a "_" has no vote. `changed` gets the number of words whose head or label
 * this changed.
 *
 * If it `marks_agreement`, a word whose head and label only two of three parses gave gets the item
 * "Votes=2/3" in MISC, and such an item from an earlier vote goes. */
conllu_status vote_sentence(workspace *work, const voter *voters, size_t count,
                            conllu_sentence *result, bool marks_agreement, uint64_t *changed);

/* The maximum spanning tree, from arborescence.c. */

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
