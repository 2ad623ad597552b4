/* One input, read a sentence at a time: for a command that compares files or learns from one.
 * A command that treats each sentence on its own uses filter.h instead. */
#ifndef DRIVER_INPUT_H
#define DRIVER_INPUT_H

#include "driver/archive.h"
#include "driver/cli.h"

/* A set of columns: COLUMN(CONLLU_HEAD) | COLUMN(CONLLU_DEPREL). */
#define COLUMN(column) (1U << (column))
#define TREE_COLUMNS (COLUMN(CONLLU_HEAD) | COLUMN(CONLLU_DEPREL))
/* Added to the set for a parser's output: PHEAD of CoNLL-2009 is then read as HEAD, and so on. */
#define PREDICTED_COLUMNS COLUMN(CONLLU_COLUMNS)

/* What one read gives: a sentence, in one of the library's three modes; or only the source of a
 * paragraph, or of a line of text. */
typedef enum { INPUT_TREES, INPUT_GRAPHS, INPUT_WORDS, INPUT_PARAGRAPHS, INPUT_TEXT } input_mode;

/* NULL if memory ran out. */
conllu_reader *input_new_reader(input_mode mode);

typedef struct {
    const char *name; /* for messages and reports; "-" is standard input */
    const cli_settings *settings;
    unsigned columns; /* the columns that each sentence must have */
    int fd;
    conllu_reader *reader;
    conllu_reader *part;   /* the block that input_read is in */
    conllu_reader **ahead; /* the blocks that input_preview has taken from `reader` */
    size_t ahead_count, ahead_capacity;
    conllu_sentence *sentence;
    archive decompressor; /* if the file is compressed */
    bool may_wait;        /* a read may block: the file is not regular, or is compressed */
    bool peeking;         /* what is read is kept in `peeked` */
    int interrupt;        /* if not -1, waiting ends once this descriptor is readable */
    uint64_t size;        /* 0 if unknown */
    uint64_t bytes_read;
    buffer peeked;
    conllu_span replay; /* the part of `peeked` that is still to be read again */
    uint64_t sentences;
    exit_status status; /* a finding if a malformed sentence was left out */
} input;

/* `path` may be "-". `in` must stay where it is until it is closed. On failure the cause has been
 * reported. Either way input_close is safe, and returns the input's status. */
bool input_open(input *in, const char *path, input_mode mode, unsigned columns,
                const cli_settings *settings);
exit_status input_close(input *in);

/* For an input whose format shows only in its text: set in->peeking before the first read, look at
 * the start, and call this to read from the start again, even from a pipe. A failure has been
 * reported. */
bool input_start_over(input *in, input_mode mode);

/* For a file that is no text, such as a model: in place of in->reader, read up to `size` bytes, and
 * fewer only at the end. Trouble is reported, and shows in in->status. */
size_t input_read_bytes(input *in, char *bytes, size_t size);

/* As conllu_reader_split, and as conllu_reader_read into in->sentence, but after any preview too.
 */
bool input_split(input *in, conllu_reader *part, size_t size);
conllu_status input_read(input *in);

/* Show `visit` the coming sentences with words, until it returns false: the rest of `part`, which
 * was split off last, and those after it. If it `keeps` them, they can all still be read. */
typedef bool sentence_visitor(void *context, const conllu_sentence *sentence);
void input_preview(input *in, conllu_reader *part, bool keeps, sentence_visitor *visit,
                   void *context);

/* The next sentence, valid until the next call; it may have no words. NULL at the end and after
 * trouble, which has been reported. Unless --on-error is stop, a malformed sentence is reported
 * and left out. */
conllu_sentence *input_next(input *in);
/* The same, but a paragraph of comments alone is passed over. */
conllu_sentence *input_next_words(input *in);

/* Take what an algorithm returned for something read from `in`: report `cause` if that is
 * malformed, or a lack of memory, and make in->status what --on-error calls for. */
void input_judge(input *in, conllu_status status, place where, const char *cause);

/* The operand at `index`, or NULL past the last. With no operands, the one input is "-". */
const char *input_path(const cli_settings *settings, size_t index);

/* Take the `status` of conllu_reader_read: add the reader's error or warning to `messages`, and
 * return that status, or CONLLU_UNREADABLE if the sentence lacks one of in->columns. */
conllu_status input_screen(const input *in, conllu_status status, const conllu_sentence *sentence,
                           buffer *messages);

/* Before a fault ends the run: if the input is a damaged archive, add that error and return true.
 */
bool input_blame_archive(const input *in, buffer *messages);

void input_show_progress(const input *in, uint64_t bytes_done, uint64_t sentences);

#endif
