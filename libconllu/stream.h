/* Cuts decoded input into blocks of whole sentences. This is the only serial part of reading, and
 * it is short for a block that was loaded ahead. */
#ifndef CONLLU_STREAM_H
#define CONLLU_STREAM_H

#include "decode.h"
#include "detect.h"
#include "memory.h"
#include "scan.h"

#define CONLLU_TOO_LONG "the sentence is longer than the limits of 64 MiB and 100,000 words"

/* What a reader must know of the text before a place in the input, to read on from there. */
typedef struct {
    uint64_t line;
    conllu_layout layout;
    size_t first_width; /* the columns of the input's first word; 0 before it */
    bool glued;         /* the last sentence ended with no blank line */
    bool in_line;       /* in CONLLU_UNIT_LINE: part of this line has been read */
} conllu_context;

/* Bytes that were read ahead into the storage of a block's text. */
typedef struct {
    size_t offset; /* of the bytes; the room before is for the rest of the previous block */
    size_t size;
    conllu_prescan prescan;
} conllu_load;

typedef struct {
    conllu_load load;
    conllu_text text; /* whole lines, except in CONLLU_UNIT_LINE */
    conllu_context context;
    bool may_declare;       /* its columns */
    bool has_global;        /* "global." is in the text */
    bool foreign;           /* the input is no treebank; this last block shows why */
    bool last;              /* the input ends with this block */
    bool unterminated;      /* the last newline was not in the input */
    conllu_failure failure; /* if set, there is no text */
} conllu_block;

typedef struct {
    conllu_decoder decoder;
    conllu_unit unit;
    conllu_context context;
    conllu_layout given;    /* what each input starts with */
    bool doubted;           /* see conllu_reader_doubt_layout */
    conllu_layout own;      /* what the input has declared before its first word */
    conllu_sample sample;   /* grows until the input is seen to be a treebank */
    conllu_text rest;       /* read, but in no block yet */
    conllu_prescan prescan; /* of `rest`, and then of the block being filled */
    size_t returns;         /* carriage returns held back until the next byte is known */
    conllu_load adopted;    /* takes the place of the next read, if it has bytes */
    unsigned quirks;
    bool ended;
} conllu_stream;

void conllu_stream_start(conllu_stream *stream);

/* False at the end. A failure comes as a last block of its own. */
bool conllu_stream_next(conllu_stream *stream, conllu_block *block, size_t size);

#endif
