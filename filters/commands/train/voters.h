/* Training a model that is a folder: a recipe, and a parser for each voter. */
#ifndef TRAIN_VOTERS_H
#define TRAIN_VOTERS_H

#include "models/plan.h"

exit_status voters_train(plan *p, const cli_settings *settings);

#endif
