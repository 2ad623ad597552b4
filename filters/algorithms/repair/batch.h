/* What one thread can do with a stretch of the input, knowing nothing of the rest. Its first
 * passages may go on with a sentence before, and its last sentence may go on after it; the
 * sentences between are repaired. */
#ifndef REPAIR_BATCH_H
#define REPAIR_BATCH_H

#include "algorithms/repair/fixer.h"
#include "algorithms/repair/joiner.h"

/* Start with {0}. */
typedef struct {
    excerpt_list opening; /* up to the first sure start of a sentence */
    excerpt_list whole;
    fixed_list fixed; /* of each of those */
    joiner ending;
    bool started; /* such a start has come */
    size_t size;  /* of its input */

    outline last; /* of the last passage in the opening */
    buffer room;
    fixer tools;
} batch;

void batch_free(batch *b);
void batch_clear(batch *b);

/* Take what the reader gave next, malformed or not. False if memory ran out. */
bool batch_add(batch *b, const fix_options *options, const conllu_sentence *sentence);

#endif
