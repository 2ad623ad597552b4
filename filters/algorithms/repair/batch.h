/* One thread's work on a block of the input. The block's first excerpts may continue a sentence of
 * the block before, and its last sentence may continue in the next block, so both are left to the
 * assembler. The sentences between are repaired here. */
#ifndef REPAIR_BATCH_H
#define REPAIR_BATCH_H

#include "algorithms/repair/fixer.h"
#include "algorithms/repair/joiner.h"

/* Start with {0}. */
typedef struct {
    excerpt_list opening; /* the excerpts before the first sure start of a sentence */
    excerpt_list whole;
    fixer fixed; /* has the result for each excerpt in `whole` */
    joiner ending;
    bool started; /* the first sure start of a sentence has come */
    size_t size;  /* the bytes of input so far */

    outline last; /* of the last excerpt in `opening` */
    buffer room;
} batch;

void batch_free(batch *b);
void batch_clear(batch *b);

/* Add the reader's next sentence, malformed or not. False if memory ran out. */
bool batch_add(batch *b, const fix_options *options, const conllu_sentence *sentence);

#endif
