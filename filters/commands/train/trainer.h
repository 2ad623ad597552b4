/* Training a model. The search is learnt several times and the weights are averaged, which evens
 * out luck. Each run has random numbers of its own, so threads change nothing. */
#ifndef TRAIN_TRAINER_H
#define TRAIN_TRAINER_H

#include "algorithms/parser/model.h"
#include "algorithms/recognition/signs.h"
#include "algorithms/training/learner.h"
#include "algorithms/training/treebank.h"
#include "models/runner.h"

enum { SEARCH_RUNS = 2, RUNS = 2 * SEARCH_RUNS };

typedef struct {
    const treebank *bank;
    size_t width; /* of the beam; 0 for a run of the labeller */
    learner *learner;
    random_source random;
    workspace work;
    size_t *order; /* of the examples in this epoch */
    size_t done;   /* of them */
    size_t due;
    bool failed;
} pupil;

typedef struct {
    model model;            /* has weights after trainer_average */
    learner learners[RUNS]; /* of the search, then of the labeller */
    pupil pupils[RUNS];
    size_t next;
} trainer;

/* `bank` must not be empty. `t` must stay where it is, and be freed even if memory ran out. */
bool trainer_init(trainer *t, const treebank *bank, uint32_t width, uint64_t seed);
void trainer_free(trainer *t);

/* Learn from so many more examples. Each epoch has an order of its own. False if memory ran out. */
bool trainer_advance(trainer *t, size_t examples, size_t threads);

void trainer_average(trainer *t);

/* Warn if the training set is mirrored or has a dummy root. A model that is given text without that
 * conversion fails badly, and other conversions leave the text alone. */
void warn_of_conversions(const file_signs *signs);

/* Train a model that is a folder: a recipe, and a parser for each voter. */
exit_status voters_train(plan *p, const cli_settings *settings);

#endif
