/* The last word on each label, given the whole tree. */
#ifndef PARSER_LABELLER_H
#define PARSER_LABELLER_H

#include "algorithms/parser/weights.h"
#include "algorithms/parser/words.h"

typedef struct {
    const token *tokens;
    conllu_id count;
    const conllu_id *heads;
    const conllu_tree *tree; /* built for `heads` */
    const uint16_t *labels;  /* by ID; set for the words before this one in breadth-first order */
} labelled_tree;

/* `rank` is the word's index among its head's children. */
void features_of_word_in_tree(feature_list *features, const labelled_tree *t, conllu_id id,
                              size_t rank);

#endif
