/* Pseudo-projective conversion (Nivre and Nilsson 2005), with a way back that loses nothing. */
#ifndef PROJECTIVITY_LIFT_H
#define PROJECTIVITY_LIFT_H

#include "base/workspace.h"

/* The work on a non-projective sentence can grow with the square of its length. */
enum { LIFT_MOST_WORDS = 10000 };

typedef struct {
    uint64_t lifted;    /* words with a mark */
    uint64_t indexed;   /* marks with a number */
    uint64_t unmatched; /* marks that the reverse could not follow */
} lift_counts;

/* Each takes a sentence that has a tree, and adds to `counts`. With `index` false, no mark gets a
 * number, and some trees do not come back. */
conllu_status lift_forward(workspace *work, conllu_sentence *sentence, bool index,
                           lift_counts *counts);
conllu_status lift_reverse(workspace *work, conllu_sentence *sentence, lift_counts *counts);

#endif
