/* A sentence and its fused tree as one JSON object; see conllu-catena(1). */
#ifndef PHRASE_JSON_H
#define PHRASE_JSON_H

#include "algorithms/phrase/fused.h"
#include "algorithms/phrase/syntax.h"

/* Past this only the leaves list their IDs, as the lists can grow with the square of the length. */
enum { JSON_MOST_LISTED = 1000 };

/* With no line end. */
conllu_status json_write(buffer *out, workspace *work, const phrase_tree *tree,
                         const dependencies *d, const catena_order *order);

/* Members may come in any order and over any number of lines; unknown ones are skipped. */
extern const tree_syntax json_syntax;

#endif
