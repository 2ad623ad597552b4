/* Trees in brackets, as in the Penn Treebank: (TOP (root (NOUN word))). In the discontinuous kind
 * each word carries its position, (NOUN 0=word). */
#ifndef PHRASE_BRACKET_H
#define PHRASE_BRACKET_H

#include "algorithms/phrase/phrase.h"

/* With no line end. */
void bracket_write(buffer *out, const phrase_tree *tree, bool positions);

/* Both read either kind, over any number of lines, and let the outer bracket have no label and be
 * followed by a comment. If only some words have a position, the first blames the tree, and the
 * second, which is for other people's treebanks, takes "1=" for a part of the word. */
extern const tree_syntax bracket_syntax;
extern const tree_syntax bracket_treebank_syntax;

#endif
