/* The parser's two perceptrons, each learning from one sentence. False if memory ran out. */
#ifndef TRAINING_PERCEPTRON_H
#define TRAINING_PERCEPTRON_H

#include "algorithms/parser/beam.h"
#include "algorithms/training/learner.h"
#include "algorithms/training/treebank.h"

/* For the transitions: the max-violation perceptron, with a beam of this width. */
bool perceptron_train_search(learner *l, workspace *work, const example *sentence, size_t width,
                             random_source *random);

/* For the labels: a multiclass perceptron with a margin, word by word in the gold tree. */
bool perceptron_train_labeller(learner *l, workspace *work, const example *sentence, size_t labels,
                               random_source *random);

#endif
