/* An arc is non-projective if a word between its ends does not descend from its head. Finding
 * such arcs takes linear time. */
#ifndef PROJECTIVITY_PROJECTIVITY_H
#define PROJECTIVITY_PROJECTIVITY_H

#include "base/workspace.h"

/* Arrays by ID, in the workspace's scratch memory. */
typedef struct {
    conllu_id words;
    const conllu_id *heads;
    uint32_t *size; /* of the word's subtree */
    /* The next three are set only if the tree is not projective. */
    uint32_t *rank;  /* in preorder */
    conllu_id *left; /* the unbroken stretch of descendants around the word */
    conllu_id *right;
    size_t nonprojective_arcs;
} projectivity;

/* `heads` must form a tree, and outlive `p`. work->tree is built for them. */
conllu_status projectivity_find(projectivity *p, workspace *work, const conllu_id *heads,
                                conllu_id words);

/* The arc into `dependent`. */
static inline bool arc_is_nonprojective(const projectivity *p, conllu_id dependent)
{
    conllu_id head = p->heads[dependent];
    return p->nonprojective_arcs > 0 && (dependent < p->left[head] || dependent > p->right[head]);
}

/* Only for a tree that is not projective. A word descends from itself. */
static inline bool projectivity_descends(const projectivity *p, conllu_id id, conllu_id ancestor)
{
    return p->rank[id] - p->rank[ancestor] < p->size[ancestor];
}

/* How far from projective a tree is. Each of these takes a non-projective tree as projectivity_find
 * left it, work->tree included. The two measures take n log n steps. */

/* The most gaps that any one subtree has. */
conllu_status gap_degree(const projectivity *p, workspace *work, uint32_t *degree);

/* Do two disjoint subtrees interleave, as a b a b? */
conllu_status is_ill_nested(const projectivity *p, workspace *work, bool *ill_nested);

/* Add the words between the ends of an arc that do not descend from its head, as "3-5,8". */
void add_gap(buffer *text, const projectivity *p, conllu_id dependent);

/* While an arc is non-projective, take the shortest (the leftmost on a tie) and attach its
 * dependent to its head's head. `p` describes a non-projective tree, still indexed in work->tree,
 * and is used up. Returns the new heads, or NULL if memory ran out. */
conllu_id *lift_raise_arcs(workspace *work, projectivity *p);

#endif
