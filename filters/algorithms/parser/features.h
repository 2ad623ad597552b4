/* The features of an arc-eager configuration. Those of words alone are apart from the rest, since
 * a beam meets the same words again and again. A `top` of 0 is an empty stack. */
#ifndef PARSER_FEATURES_H
#define PARSER_FEATURES_H

#include "algorithms/parser/weights.h"
#include "algorithms/parser/words.h"
#include "algorithms/transition/arc_eager.h"

/* For the choice of a transition. */
void features_of_top(feature_list *features, const token *tokens, conllu_id top);
void features_of_front(feature_list *features, const token *tokens, conllu_id front);
void features_of_pair(feature_list *features, const token *tokens, conllu_id top, conllu_id front);
void features_of_state(feature_list *features, const token *tokens, const arc_eager *state);

/* Those four together. */
enum { MOVE_GROUPS = 4 };
void features_of_moves(feature_list groups[MOVE_GROUPS], const token *tokens,
                       const arc_eager *state);

/* For the label of the arc that `move` makes. */
void features_of_arc(feature_list *features, const token *tokens, const arc_eager *state,
                     transition move);
void features_of_arc_state(feature_list *features, const token *tokens, const arc_eager *state,
                           transition move);

typedef struct {
    const token *tokens;
    conllu_id count;
    const conllu_id *heads;
    const conllu_tree *tree; /* built for `heads` */
    const uint16_t *labels;  /* by ID; set for the words before this one in breadth-first order */
} labelled_tree;

/* For the last word on a label, given the whole tree. `rank` is the word's index among its head's
 * children. */
void features_of_word_in_tree(feature_list *features, const labelled_tree *t, conllu_id id,
                              size_t rank);

#endif
