/* A tree from fused_build, for people to look at. */
#ifndef PHRASE_VIEW_H
#define PHRASE_VIEW_H

#include "algorithms/phrase/fused.h"

/* For Wells's notation, the terminal and pictures, whose size grows with the square of it. */
enum { VIEW_MOST_WORDS = 5000 };

/* One line, with no line end: the words, with more bars between them for a later split. */
conllu_status view_wells(buffer *out, workspace *work, const phrase_tree *tree,
                         const catena_order *order);

/* A row for each phrase, with the words in columns on the right. */
conllu_status view_text(buffer *out, workspace *work, const phrase_tree *tree);

/* A graph for Graphviz. */
conllu_status view_dot(buffer *out, workspace *work, const phrase_tree *tree);

#endif
