/* The driver's side of a job: running a filter over one block of sentences. */
#ifndef DRIVER_BLOCK_H
#define DRIVER_BLOCK_H

#include "driver/filter.h"
#include "driver/source.h"

enum {
    ONCE_TREELESS = FILTER_ONCE,
    ONCE_WORKSPACE,
    ONCE_SLOTS = ONCE_WORKSPACE + WORKSPACE_WARNINGS
};

/* Where a warning that is given once a run stands in job.messages. A block cannot know whether an
 * earlier one has given it, so repeats are left out only when the messages are printed. */
typedef struct {
    unsigned slot;
    size_t start, end;
} once_warning;

/* A place in a block's output where the carrier may have work: see carrier.h. */
typedef struct {
    size_t offset;  /* in job.out */
    size_t skipped; /* how many bytes of the block's `skipped` belong here */
    bool follows_gap;
    uint64_t line;
} block_seam;

typedef struct block {
    job job;
    const filter *filter;
    const cli_settings *settings;
    input *input;
    conllu_reader *part;
    file_range ahead; /* the bytes that `part` has loaded before its turn */
    conllu_sentence *sentence;
    conllu_sentence *undone; /* for --verify: the sentence, converted back */
    buffer original;         /* for --verify: its text before, and then after, the round trip */
    uint64_t bytes_done;     /* how much of the input has been read, with this block */

    unsigned warned; /* a bit for each slot whose warning this job has given */
    once_warning once[ONCE_SLOTS];
    size_t once_count;

    /* Whether the first sentence written needs a "# global.columns" line depends on the block
     * before, so filter.c decides that when the block is written out. */
    bool has_written;
    bool first_declares;
    size_t last_start; /* of the last sentence written, in job.out */
    buffer first_columns;
    buffer columns; /* in force at the end of the block's output */

    unsigned kinds;        /* of the wide comments that matter in this block */
    bool starts_documents; /* at a seam each, for links_watch */
    bool in_gap;           /* the last sentence was left out */
    buffer dropped;        /* the wide comments of that gap */
    buffer skipped;        /* those of all earlier gaps, in order */
    block_seam *seams;
    size_t seam_count, seam_capacity;

    sentence_counts counts;
    bool stopped; /* the run ends with this block, in trouble */
} block;

block *block_new(const filter *f, const cli_settings *settings, void *config);
void block_free(block *b);

/* Run the filter over the sentences of b->part. */
void block_run(block *b);

/* Run the filter over one sentence that the reader has accepted. A failure has its message. */
conllu_status block_take(block *b, conllu_sentence *sentence);

/* Print and forget the job's messages, except the warnings whose slots are in `given`, to which
 * the block's own are then added. False if memory ran out for a message. */
bool block_print_messages(block *b, unsigned *given);

bool writes_conllu(const filter *f);

/* Text in the columns `names` comes next in `out`; no names stand for the usual ten. If other
 * columns are `in_force`, add a line "# global.columns = ...", unless the text itself `declares`
 * them. */
void follow_columns(buffer *out, buffer *in_force, conllu_span names, bool declares);

#endif
