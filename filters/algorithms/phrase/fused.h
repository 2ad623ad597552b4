/* The IC-fused tree of a dependency tree and an order, and the way back. */
#ifndef PHRASE_FUSED_H
#define PHRASE_FUSED_H

#include "algorithms/phrase/order.h"
#include "algorithms/phrase/phrase.h"

/* What a fused tree keeps of a sentence. The arrays go by ID, in the workspace's scratch memory. */
typedef struct {
    conllu_id words;
    conllu_id *heads;
    conllu_span *forms;
    conllu_span *tags; /* data is NULL for a word that is yet to come: its node stays open */
    conllu_span *labels;
    conllu_span sent_id; /* data is NULL if there is none */
} dependencies;

/* With everything 0. */
conllu_status dependencies_make(dependencies *d, workspace *work, conllu_id words);
/* They borrow the sentence's text. */
conllu_status dependencies_of(dependencies *d, workspace *work, const conllu_sentence *sentence);
/* Add a CoNLL-U sentence, with the order in a comment unless it is NULL. */
void dependencies_write(buffer *out, const dependencies *d, const catena_order *order);

conllu_status fused_build(phrase_tree *tree, workspace *work, const dependencies *d,
                          const catena_order *order);

/* Follow the remainders down to the heads. `order` gives the same tree again. If the tree is no
 * fused one, or holds what CoNLL-U cannot, the line of a node is blamed. */
conllu_status fused_undo(const phrase_tree *tree, workspace *work, dependencies *d,
                         catena_order *order);

#endif
