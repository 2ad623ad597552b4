/* Learning from one sentence. Each returns false if memory ran out. */
#ifndef TRAIN_LESSONS_H
#define TRAIN_LESSONS_H

#include "parser/beam.h"
#include "train/learner.h"
#include "train/treebank.h"

bool teach_search(learner *l, workspace *work, const example *sentence, size_t width,
                  random_source *random);
bool teach_labeller(learner *l, workspace *work, const example *sentence, size_t labels,
                    random_source *random);

#endif
