/* Putting columns of a parser's output into a sentence of the original, word by word, whatever
 * sentences the parser saw. */
#ifndef MERGING_MERGE_H
#define MERGING_MERGE_H

#include "algorithms/tree/one_root.h"

typedef struct {
    workspace *work;
    conllu_sentence *original;
    unsigned columns;      /* those to take, as 1 << column */
    conllu_id *heads;      /* by ID; CONLLU_NO_HEAD where the head is not in this sentence */
    bool lost_heads;       /* the parser gave some word no head at all */
    bool lost_edges;       /* an edge of DEPS could not be kept */
    bool *filled_label;    /* by ID: the word's DEPREL is the parser's */
    bool changed;          /* after merge_finish: some head is not the parser's */
    bool has_new_mentions; /* the MISC that is taken has other brackets of Entity */
    bool parser_has_empty_nodes;

    /* The caller may set these after merge_start. */
    bool fills;          /* only "_" is replaced, so the original's heads must have been read */
    label_sample labels; /* of the parser's output */
} merger;

conllu_status merge_start(merger *m, workspace *work, conllu_sentence *original, unsigned columns);

/* Word `id` of the original is word `echo` of `parsed`. */
conllu_status merge_word(merger *m, conllu_id id, const conllu_sentence *parsed, conllu_id echo);

/* With HEAD taken: make one tree, and take out what else tells of the original's tree. With `fills`
 * it returns CONLLU_MALFORMED if the heads make no tree; the sentence must then be discarded. */
conllu_status merge_finish(merger *m);

/* In place of all that, for a sentence that the parser skipped: the first word heads the others,
 * and the columns taken that hold no tree become "_". */
conllu_status merge_flat(workspace *work, conllu_sentence *original, unsigned columns);

#endif
