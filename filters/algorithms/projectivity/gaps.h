/* How far from projective a tree is. Each takes a non-projective tree as projectivity_find left it,
 * work->tree included. The two measures take n log n steps. */
#ifndef PROJECTIVITY_GAPS_H
#define PROJECTIVITY_GAPS_H

#include "algorithms/projectivity/projectivity.h"

/* The most gaps that any one subtree has. */
conllu_status gap_degree(const projectivity *p, workspace *work, uint32_t *degree);

/* Do two disjoint subtrees interleave, as a b a b? */
conllu_status is_ill_nested(const projectivity *p, workspace *work, bool *ill_nested);

/* Add the words between the ends of an arc that do not descend from its head, as "3-5,8". */
void add_gap(buffer *text, const projectivity *p, conllu_id dependent);

#endif
