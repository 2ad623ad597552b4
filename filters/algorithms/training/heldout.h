/* Sentences that are kept out of training, to score each epoch on. Start with {0}. */
#ifndef TRAINING_HELDOUT_H
#define TRAINING_HELDOUT_H

#include "algorithms/parser/model.h"

typedef struct {
    conllu_sentence **sentences;
    size_t count;
    size_t capacity;
} heldout;

/* As conllu-eval counts by default: all words, and labels without subtypes. */
typedef struct {
    uint64_t words;
    uint64_t attached;
    uint64_t labelled;
} heldout_score;

void heldout_free(heldout *set);

/* Keeps a copy of a sentence that has a tree. */
conllu_status heldout_add(heldout *set, const conllu_sentence *sentence);

/* False if memory ran out. */
bool heldout_measure(const heldout *set, const model *m, workspace *work, heldout_score *score);

#endif
