/* The driver's side of a job: running a filter over one block of sentences. */
#ifndef DRIVER_BLOCK_H
#define DRIVER_BLOCK_H

#include "driver/filter.h"
#include "driver/messages.h"
#include "driver/source.h"

enum { ONCE_TREELESS = FILTER_ONCE, ONCE_SLOTS };
_Static_assert((int)ONCE_SLOTS <= (int)MESSAGE_SLOTS, "each warning that is given once has a slot");

typedef struct {
    uint64_t sentences;
    uint64_t words;
    uint64_t treeless;
    uint64_t malformed;
    uint64_t unrestored;
} block_counts;

typedef struct block {
    job job;
    const filter *filter;
    const input *input;
    conllu_reader *part;
    file_range ahead; /* what the part has read before its turn */
    conllu_sentence *sentence;
    conllu_sentence *undone; /* for --verify */
    buffer original;         /* likewise */
    uint64_t bytes_done;     /* of the input, with this block */

    message_list messages;

    /* Whether the first sentence needs its columns declared depends on the block before. */
    bool has_written;
    bool first_declares;
    buffer first_columns;
    buffer columns; /* in force at the end of the output */

    block_counts counts;
    bool stopped; /* the run ends with this block, in trouble */
} block;

block *block_new(const filter *f, const void *config);
void block_free(block *b);

/* Run the filter over the sentences of b->part. */
void block_run(block *b);

bool writes_conllu(const filter *f);

/* Add the line "# global.columns = ...". No names stand for the usual ten. */
void declare_columns(buffer *out, conllu_span names);

#endif
