/* Putting columns of a parser's output into a sentence of the original, word by word, whatever
 * sentences the parser saw. */
#ifndef MERGING_MERGE_H
#define MERGING_MERGE_H

#include "base/workspace.h"

typedef struct {
    workspace *work;
    conllu_sentence *original;
    unsigned columns; /* those to take, as 1 << column */
    conllu_id *heads; /* by ID; CONLLU_NO_HEAD where the head is not in this sentence */
    bool lost_heads;  /* the parser gave some word no head at all */
    bool lost_edges;  /* an edge of DEPS could not be kept */
    bool changed;     /* after merge_finish: some head is not the parser's */
} merger;

conllu_status merge_start(merger *m, workspace *work, conllu_sentence *original, unsigned columns);

/* Word `id` of the original is word `echo` of `parsed`. */
conllu_status merge_word(merger *m, conllu_id id, const conllu_sentence *parsed, conllu_id echo);

/* With HEAD taken: make one tree, and take out what else tells of the original's tree. */
conllu_status merge_finish(merger *m);

#endif
