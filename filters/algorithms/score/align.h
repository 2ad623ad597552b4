/* The word alignment of the CoNLL 2018 shared task. Words are partners if they cover the same
 * text; around multiword tokens, by the longest common subsequence of their FORMs. */
#ifndef SCORE_ALIGN_H
#define SCORE_ALIGN_H

#include "algorithms/score/scored_text.h"
#include "base/workspace.h"

/* The common subsequence takes quadratic time: the square of this is the limit. */
enum { ALIGN_MOST_WORDS = 5000 };

/* The two texts must be equal. Sets partners from where the last call stopped until one
 * text runs out; words that the other has left may yet find partners in the next sentence.
 * CONLLU_MALFORMED if the multiword span at `aligned` is past the limit. */
conllu_status align_words(scored_text *gold, scored_text *system, workspace *work);

#endif
