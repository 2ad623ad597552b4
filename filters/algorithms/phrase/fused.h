/* The IC-fused tree of a dependency tree and an order, the way back, and forms to write it in. */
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

/* Past this only the leaves list their IDs, as the lists can grow with the square of the length. */
enum { JSON_MOST_LISTED = 1000 };

/* A sentence and its fused tree as one JSON object, with no line end; see conllu-catena(1). */
conllu_status json_write(buffer *out, workspace *work, const phrase_tree *tree,
                         const dependencies *d, const catena_order *order);

/* Members may come in any order and over any number of lines; unknown ones are skipped. */
extern const tree_syntax json_syntax;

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
