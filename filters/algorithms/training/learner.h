/* Online learning of `weights`: AdaGrad steps, and the average over time as the result. */
#ifndef TRAINING_LEARNER_H
#define TRAINING_LEARNER_H

#include "algorithms/parser/weights.h"
#include "algorithms/training/treebank.h"
#include "base/random.h"

/* The size of a weight's first step, and so the unit of margins. */
enum { LEARNING_STEP = 64 };

typedef struct learner_cell learner_cell;

typedef struct {
    weights current; /* rounded, for the search */
    learner_cell *cells;
    uint32_t *touched; /* the cells with a gradient */
    size_t touched_count;
    size_t touched_capacity;
    uint64_t time; /* examples seen; the caller counts */
    bool failed;   /* memory ran out */
} learner;

bool learner_init(learner *l, unsigned bits);
void learner_free(learner *l);

/* Gather a gradient for one class of these features; then take one step along all of it. */
void learner_push(learner *l, const feature_list *features, size_t class, float amount);
void learner_step(learner *l);

/* The mean of some learners' averages. All have the same bits. */
void learners_average(const learner *learners, size_t count, weights *mean);

/* The parser's two perceptrons, each learning from one sentence. False if memory ran out. */

/* For the transitions: the max-violation perceptron, with a beam of this width. */
bool perceptron_train_search(learner *l, workspace *work, const example *sentence, size_t width,
                             random_source *random);

/* For the labels: a multiclass perceptron with a margin, word by word in the gold tree. */
bool perceptron_train_labeller(learner *l, workspace *work, const example *sentence, size_t labels,
                               random_source *random);

#endif
