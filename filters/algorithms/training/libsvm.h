/* The training pairs in LIBSVM's format, for another learner. */
#ifndef TRAINING_LIBSVM_H
#define TRAINING_LIBSVM_H

#include "algorithms/training/treebank.h"

/* Add a line for each transition of conllu-oracle's. False if memory ran out. */
bool libsvm_add_pairs(buffer *out, workspace *work, const example *sentence);

#endif
