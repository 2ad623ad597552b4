/* A notation that phrase trees can be read from. */
#ifndef PHRASE_SYNTAX_H
#define PHRASE_SYNTAX_H

#include "algorithms/phrase/phrase.h"
#include "base/cursor.h"

/* Take the tree that the cursor stands at, or blame a line. The tree may borrow the text. */
typedef conllu_status tree_parser(phrase_tree *tree, workspace *work, cursor *c);

typedef struct {
    tree_parser *parse;
    bracketing brackets;
} tree_syntax;

#endif
