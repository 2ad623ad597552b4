/* Cutting an input into blocks. Threads read a regular file side by side: each guesses from its
 * turn where its block starts, and reads that before the turn comes. A wrong guess, as after a very
 * long sentence or in a file that changes its size, only costs a second read. */
#ifndef DRIVER_SOURCE_H
#define DRIVER_SOURCE_H

#include "driver/input.h"

#include <stdatomic.h>

typedef struct {
    input *in;
    size_t size;    /* of a block, roughly */
    bool seekable;  /* else nothing can be read ahead */
    uint64_t start; /* the offset at which reading began */
    uint64_t turn;  /* of the next block */
    /* The guess for turn 1; each later turn is `size` further. Wider atomics would need libatomic.
     */
    _Atomic ptrdiff_t first;
} block_source;

/* The bytes that a part has read ahead. */
typedef struct {
    uint64_t offset;
    size_t size;
} file_range;

void source_start(block_source *source, input *in, size_t size);

/* For a seekable source. Any thread may call it at any time before the turn. */
file_range source_read_ahead(const block_source *source, uint64_t turn, conllu_reader *part);

/* Give `part` the block of the next turn, using up `ahead`. False at the end. */
bool source_next(block_source *source, conllu_reader *part, file_range *ahead);

#endif
