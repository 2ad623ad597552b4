/* One input, read a sentence at a time: for a command that compares files or learns from one.
 * A command that treats each sentence on its own uses filter.h instead. */
#ifndef DRIVER_INPUT_H
#define DRIVER_INPUT_H

#include "driver/archive.h"
#include "driver/cli.h"

/* A set of columns: COLUMN(CONLLU_HEAD) | COLUMN(CONLLU_DEPREL). */
#define COLUMN(column) (1U << (column))
#define TREE_COLUMNS (COLUMN(CONLLU_HEAD) | COLUMN(CONLLU_DEPREL))

/* What one read gives: a sentence, in one of the library's three modes; or only the source of a
 * paragraph, or of a line of text. */
typedef enum { INPUT_TREES, INPUT_GRAPHS, INPUT_WORDS, INPUT_PARAGRAPHS, INPUT_TEXT } input_mode;

/* NULL if memory ran out. */
conllu_reader *input_new_reader(input_mode mode);

typedef struct {
    const char *name; /* for messages and reports; "-" is standard input */
    const cli_settings *settings;
    unsigned columns; /* that each sentence must have */
    conllu_reader *reader;
    conllu_sentence *sentence;
    int fd;
    archive decompressor; /* if the file is compressed */
    bool may_wait;        /* it is no regular file, or is compressed */
    int interrupt;        /* if not -1, waiting ends once this descriptor is readable */
    uint64_t size;        /* 0 if unknown */
    uint64_t bytes_read;
    bool peeking; /* what is read is kept in `peeked` */
    buffer peeked;
    conllu_span replay; /* what the reader is still to get of that */
    uint64_t sentences;
    exit_status status; /* a finding if a malformed sentence was left out */
} input;

/* `path` may be "-". `in` must stay where it is until it is closed. On failure the cause has been
 * reported. Either way input_close is safe, and returns the input's status. */
bool input_open(input *in, const char *path, input_mode mode, unsigned columns,
                const cli_settings *settings);
exit_status input_close(input *in);

/* A pipe cannot be rewound. Where the format shows only in the text, set in->peeking before the
 * first read, look at the start, and call this to read it all again. It reports its failure. */
bool input_start_over(input *in, input_mode mode);

/* For a file that is no text, such as a model: in place of in->reader, read up to `size` bytes, and
 * fewer only at the end. Trouble is reported, and shows in in->status. */
size_t input_read_bytes(input *in, char *bytes, size_t size);

/* Of the files that a command compares or merges, often only one has the columns of --layout, so a
 * file that is plainly CoNLL-U is read as that. Call this before reading to rule that out. */
void input_insist_on_layout(input *in);

/* The next sentence, valid until the next call; it may have no words. NULL at the end and after
 * trouble, which has been reported. Unless --on-error is stop, a malformed sentence is reported
 * and left out. */
conllu_sentence *input_next(input *in);

/* The operands, or "-" if there are none: for (size_t i = 0; (path = input_path(settings, i)); i++)
 */
const char *input_path(const cli_settings *settings, size_t index);

/* Judge what conllu_reader_read gave: add its message, and refuse a sentence that lacks a column.
 */
conllu_status input_screen(const input *in, conllu_status status, const conllu_sentence *sentence,
                           buffer *messages);

void input_show_progress(const input *in, uint64_t bytes_done, uint64_t sentences);

#endif
