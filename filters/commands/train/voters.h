/* Training a model that is a folder: a recipe, and a parser for each voter. */
#ifndef TRAIN_VOTERS_H
#define TRAIN_VOTERS_H

#include "algorithms/recognition/signs.h"
#include "models/plan.h"

/* Warn if the training set is mirrored or has a dummy root. A model that is given text without that
 * conversion fails badly, and other conversions leave the text alone. */
void warn_of_conversions(const file_signs *signs);

exit_status voters_train(plan *p, const cli_settings *settings);

#endif
