/* Learning from one sentence. Each returns false if memory ran out. */
#ifndef TRAINING_PERCEPTRON_H
#define TRAINING_PERCEPTRON_H

#include "algorithms/parser/beam.h"
#include "algorithms/training/learner.h"
#include "algorithms/training/treebank.h"

bool teach_search(learner *l, workspace *work, const example *sentence, size_t width,
                  random_source *random);
bool teach_labeller(learner *l, workspace *work, const example *sentence, size_t labels,
                    random_source *random);

#endif
