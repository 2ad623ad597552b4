/* The search for a lifted word's true head, in a tree that changes as words are lowered. The
 * forward step runs the same search to learn which hit is the right one. */
#ifndef PROJECTIVITY_LOWER_H
#define PROJECTIVITY_LOWER_H

#include "base/workspace.h"

typedef struct {
    const conllu_span *labels;
    conllu_id *heads;
    conllu_id *first_child; /* children are linked in word order; 0 ends a list */
    conllu_id *next_sibling;
    conllu_id excluded; /* a word that is never a hit, or 0 */

    /* The search that is under way. */
    conllu_span label;
    conllu_id searched; /* the word or subtree that it has left behind */
    conllu_id top;
    conllu_id *queue;
    size_t queue_start;
    size_t queue_end;
} lowering;

/* `heads` and `labels` are by ID; the heads are copied. */
conllu_status lowering_start(lowering *l, workspace *work, const conllu_id *heads, conllu_id words,
                             const conllu_span *labels, conllu_id excluded);

/* Search for words with this label: below the word's head, breadth first and left to right, then
 * likewise from each word further up, that word first. The word's own subtree is left out. */
void lowering_search(lowering *l, conllu_id id, conllu_span label);
/* 0 when there are no more. */
conllu_id lowering_next_hit(lowering *l);

void lowering_attach(lowering *l, conllu_id id, conllu_id head);

#endif
