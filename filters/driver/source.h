/* Cutting an input into blocks. Threads read a regular file side by side: each guesses from its
 * turn where its block starts, and reads that before the turn comes. A wrong guess, as after a very
 * long sentence or in a file that changes its size, only costs a second read. */
#ifndef DRIVER_SOURCE_H
#define DRIVER_SOURCE_H

#include "driver/input.h"

#include <stdatomic.h>

typedef struct {
    input *in;
    size_t size;    /* the rough size of a block */
    bool seekable;  /* only a seekable file can be read ahead */
    uint64_t start; /* the offset at which reading began */
    uint64_t turn;  /* the number of the next block, from 0 */
    /* The guessed offset of the block of turn 1; each later block is `size` further on. It is not
     * 64 bits wide everywhere, as that would need libatomic. */
    _Atomic ptrdiff_t first;
} block_source;

/* The bytes that a part has read ahead. */
typedef struct {
    uint64_t offset;
    size_t size;
} file_range;

void source_start(block_source *source, input *in, size_t size);

/* Load into `part` the bytes that the block of `turn` is guessed to have. The source must be
 * seekable. Any thread may call this at any time before that turn. */
file_range source_read_ahead(const block_source *source, uint64_t turn, conllu_reader *part);

/* Give `part` the block of the next turn, using up `ahead`. False at the end. */
bool source_next(block_source *source, conllu_reader *part, file_range *ahead);

#endif
