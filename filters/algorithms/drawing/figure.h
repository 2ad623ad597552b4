/* A sentence as every format shows it. */
#ifndef DRAWING_FIGURE_H
#define DRAWING_FIGURE_H

#include "algorithms/drawing/rows.h"

/* A picture's area, and the work of laying it out, grow with the square of its words. */
enum { FIGURE_MOST_WORDS = 5000 };

/* The texts hold no character that would act on a terminal or break a line. */
typedef struct {
    conllu_span deprel;
    conllu_id head; /* CONLLU_NO_HEAD for every word, if the sentence has no tree */
    bool nonprojective;
    bool matches; /* it meets a condition of the query */
    bool changed;
    conllu_id other_head;     /* in the other version, by our IDs; these two are set if `changed` */
    conllu_span other_deprel; /* NULL if the word is not in the other version */
} figure_word;

typedef struct {
    conllu_span sent_id; /* NULL if there is none */
    conllu_span text;    /* likewise */
    conllu_id count;
    figure_word *words; /* by ID */
    word_rows rows;
} figure;

/* The figure lives in the sentence and in scratch memory. If there is a tree, work->tree is built
 * for it. */
conllu_status figure_make(figure *f, const word_query *q, field_scope *scope, workspace *work);

/* Highlight the arcs whose head or DEPREL is not as in `other`, which must have the same FORMs but
 * for a dummy root. If it has not: CONLLU_MALFORMED, with the first IDs that differ. */
conllu_status figure_compare(figure *f, const conllu_sentence *sentence,
                             const conllu_sentence *other, conllu_id differing[2], workspace *work);

#endif
