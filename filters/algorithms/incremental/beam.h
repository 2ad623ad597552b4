/* The parser: the likeliest partial trees after each word, and how sure they make earlier ones. */
#ifndef INCREMENTAL_BEAM_H
#define INCREMENTAL_BEAM_H

#include "algorithms/incremental/model.h"

typedef struct beam beam;

/* It keeps at most `width` trees, and grows none whose probability is below `prune` times the best
 * one's. `m` must have learnt a tree. NULL if memory ran out. */
beam *beam_new(const model *m, uint32_t width, double prune);
void beam_free(beam *b);

/* Start a sentence. */
void beam_clear(beam *b);

/* Read a word. If the model does not know its tag, it tries those that suit the form.
 * CONLLU_MALFORMED means that no spine is short enough to start a sentence. */
conllu_status beam_read(beam *b, const token *read, double *surprisal);

/* A partial tree. The steps are in scratch memory, and hold until the beam reads again. */
typedef struct {
    const step *steps;
    conllu_id words;
    double validity;
} derivation;

/* The longest partial tree whose validity is at least `threshold`; on a tie, the more valid. */
conllu_status beam_commit(beam *b, workspace *work, double threshold, derivation *committed);

/* The likeliest tree if the sentence ends here, among those with the fewest open leaves.
 * `recovered` says that it has some, or that the beam died on the way. */
conllu_status beam_finish(beam *b, workspace *work, derivation *best, bool *recovered);

#endif
