/* An arc is non-projective if a word between its ends does not descend from its head. Everything
 * here takes linear time. */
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

#endif
