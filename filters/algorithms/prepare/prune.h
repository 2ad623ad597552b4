/* Taking words out of a sentence, and keeping its tree, text and comments in step. */
#ifndef PREPARE_PRUNE_H
#define PREPARE_PRUNE_H

#include "base/workspace.h"

/* `gone` is indexed by ID, and some word must stay. Dependents go to the nearest ancestor that
 * stays. Where a root goes, one of its orphans takes its place, and heads the others. */
conllu_status prune_words(workspace *work, conllu_sentence *sentence, const bool *gone);

#endif
