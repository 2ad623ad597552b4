/* Examples from a phrase-structure treebank: a remainder is right if the treebank has that phrase,
 * and wrong if it crosses one. Punctuation, single words, the whole sentence and discontinuous
 * phrases do not count. */
#ifndef RANKING_PHRASES_H
#define RANKING_PHRASES_H

#include "algorithms/ranking/examples.h"
#include "algorithms/ranking/phrasebank.h"

conllu_status phrases_add(examples *e, workspace *work, const dependencies *d,
                          const wanted_phrases *wanted);

#endif
