#include "driver/input.h"

#include "driver/process.h"
#include "internal.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BLOCK_SIZE = 128 * 1024, SAMPLE_SENTENCES = 100 };

static int source_of(const input *in)
{
    return in->decompressor.program ? in->decompressor.data : in->fd;
}

/* As read(2). If the decompressor has failed, this returns -1, and in->decompressor.cause says why.
 */
static ptrdiff_t read_source(input *in, char *bytes, size_t size)
{
    if (source_of(in) < 0)
        return archive_finish(&in->decompressor) ? 0 : -1;
    struct pollfd ready[] = {{source_of(in), POLLIN, 0}, {in->interrupt, POLLIN, 0}};
    if (in->may_wait && poll(ready, COUNT_OF(ready), -1) < 0)
        return -1;
    if (ready[1].revents) {
        errno = ECANCELED;
        return -1;
    }
    ssize_t count = read(source_of(in), bytes, size);
    if (count > 0)
        in->bytes_read += (uint64_t)count;
    if (count < 0 && errno == EAGAIN) /* another reader of the pipe came first */
        errno = EINTR;
    return count == 0 && !archive_finish(&in->decompressor) ? -1 : count;
}

static ptrdiff_t read_input(void *context, char *bytes, size_t size)
{
    input *in = context;
    if (in->replay.size > 0) {
        size = size < in->replay.size ? size : in->replay.size;
        memcpy(bytes, in->replay.data, size);
        in->replay = span_from(in->replay, size);
        return (ptrdiff_t)size;
    }
    ptrdiff_t count = read_source(in, bytes, size);
    if (count > 0 && in->peeking)
        buffer_add(&in->peeked, (conllu_span){bytes, (size_t)count});
    if (count >= 0 || !in->decompressor.cause[0])
        return count;
    conllu_reader_fail(in->reader, in->decompressor.cause);
    return 0;
}

size_t input_read_bytes(input *in, char *bytes, size_t size)
{
    size_t done = 0;
    for (ptrdiff_t count = 1; done < size && count != 0 && in->status != EXIT_TROUBLE;) {
        count = read_source(in, bytes + done, size - done);
        const char *cause = in->decompressor.cause;
        if (count >= 0) {
            done += (size_t)count;
        } else if (cause[0] || errno != EINTR) {
            diag_error((place){in->name, 0, NULL}, "cannot read: %s",
                       cause[0] ? cause : strerror(errno));
            in->status = EXIT_TROUBLE;
        }
    }
    return done;
}

/* "command F >> F" would read its own output without end. */
static bool is_standard_output(const input *in, const struct stat *file)
{
    struct stat out;
    return !in->settings->output && in->fd != STDOUT_FILENO && fstat(STDOUT_FILENO, &out) == 0 &&
           out.st_dev == file->st_dev && out.st_ino == file->st_ino;
}

static bool open_file(input *in)
{
    place where = {in->name, 0, NULL};
    struct stat file;
    bool named = strcmp(in->name, "-") != 0;
    if (!named && !descriptor_allows(STDIN_FILENO, O_RDONLY)) {
        diag_error(where, "cannot read: standard input is closed");
        return false;
    }
    in->fd = named ? open(in->name, O_RDONLY) : STDIN_FILENO;
    if (in->fd < 0 || fstat(in->fd, &file) != 0) {
        diag_error(where, "cannot read: %s", strerror(errno));
        return false;
    }
    in->may_wait = !S_ISREG(file.st_mode);
    in->size = in->may_wait ? 0 : (uint64_t)file.st_size;
    if (!in->may_wait && is_standard_output(in, &file)) {
        diag_error(where, "the input is also the output; to change a file in place, use -o");
        return false;
    }
    const char *program = named && !in->may_wait ? archive_program_to_read(in->name, in->fd) : NULL;
    if (program && !archive_start(&in->decompressor, program, in->fd, false)) {
        diag_error(where, "cannot read: %s", in->decompressor.cause);
        return false;
    }
    if (program) {
        in->may_wait = true;
        in->size = 0;
    }
    if (isatty(in->fd) && !in->settings->quiet)
        diag_error(NOWHERE, "reading from the terminal; Ctrl-D ends the input, Ctrl-C cancels");
    return true;
}

conllu_reader *input_new_reader(input_mode mode)
{
    conllu_reader *reader = conllu_reader_new(mode == INPUT_TREES    ? CONLLU_MODE_TREES
                                              : mode == INPUT_GRAPHS ? CONLLU_MODE_GRAPHS
                                                                     : CONLLU_MODE_WORDS);
    if (reader && (mode == INPUT_PARAGRAPHS || mode == INPUT_TEXT))
        conllu_reader_set_unit(reader,
                               mode == INPUT_TEXT ? CONLLU_UNIT_LINE : CONLLU_UNIT_PARAGRAPH);
    return reader;
}

static bool start_reader(input *in, input_mode mode)
{
    conllu_reader_free(in->reader);
    in->reader = input_new_reader(mode);
    in->sentence = in->sentence ? in->sentence : conllu_sentence_new();
    in->part = in->part ? in->part : input_new_reader(mode);
    if (!in->reader || !in->sentence || !in->part || in->peeked.failed ||
        conllu_reader_open(in->reader, read_input, in, in->settings->encoding) != CONLLU_OK) {
        in->status = diag_no_memory();
        return false;
    }
    conllu_reader_set_layout(in->reader, in->settings->layout);
    /* Of the files that a command compares or merges, often only one has the columns of --layout,
     * so a file that is plainly CoNLL-U is read as CoNLL-U. */
    conllu_reader_doubt_layout(in->reader, true);
    in->status = EXIT_FINE;
    return true;
}

/* In CoNLL-2009 each gold column is followed by a predicted one, and a parser copies the first and
 * writes the second. So read by those that the first sentences have filled. */
static bool prefer_predicted(input *in, input_mode mode)
{
    static const char *const names[] = {"LEMMA", "XPOS", "FEATS", "HEAD", "DEPREL"};
    enum { FIRST_PREDICTED = 3, HEAD = 3, DEPREL = 4 };
    bool filled[COUNT_OF(names)] = {false};
    const conllu_sentence *s = in->sentence;
    in->peeking = true;
    for (size_t count = 0;
         count < SAMPLE_SENTENCES && conllu_reader_read(in->reader, in->sentence) != CONLLU_END;
         count++) {
        for (conllu_id id = 1; id <= conllu_sentence_words(s); id++) {
            for (unsigned i = 0; i < COUNT_OF(names); i++) {
                conllu_span field =
                    conllu_line_field_at(s, conllu_word_line(s, id), FIRST_PREDICTED + 2 * i);
                filled[i] |= !span_is(field, "_") && (i != HEAD || !span_is(field, "-1"));
            }
        }
    }
    filled[DEPREL] |= filled[HEAD]; /* else gold labels would pass for the parser's */
    char layout[128] = "ID FORM";
    for (size_t i = 0, size = strlen(layout); i < COUNT_OF(names); i++)
        size += (size_t)snprintf(layout + size, sizeof layout - size,
                                 filled[i] ? " GOLD%s %s%s" : " %s P%s%s", names[i], names[i],
                                 i == DEPREL ? " FILLPRED PRED ..." : "");
    return input_start_over(in, mode) && conllu_reader_set_layout(in->reader, layout) == CONLLU_OK;
}

bool input_open(input *in, const char *path, input_mode mode, unsigned columns,
                const cli_settings *settings)
{
    *in = (input){.name = path,
                  .settings = settings,
                  .columns = columns,
                  .fd = -1,
                  .interrupt = -1,
                  .status = EXIT_TROUBLE};
    if (columns & PREDICTED_COLUMNS && settings->layout &&
        strcasecmp(settings->layout, "conll2009") == 0)
        return open_file(in) && start_reader(in, INPUT_WORDS) && prefer_predicted(in, mode);
    return open_file(in) && start_reader(in, mode);
}

bool input_start_over(input *in, input_mode mode)
{
    in->peeking = false;
    in->replay = buffer_span(&in->peeked);
    return start_reader(in, mode);
}

exit_status input_close(input *in)
{
    archive_abandon(&in->decompressor);
    if (in->fd > STDIN_FILENO)
        close(in->fd);
    conllu_reader_free(in->reader);
    conllu_reader_free(in->part);
    while (in->ahead_count > 0)
        conllu_reader_free(in->ahead[--in->ahead_count]);
    free(in->ahead);
    conllu_sentence_free(in->sentence);
    buffer_free(&in->peeked);
    in->fd = -1;
    in->reader = in->part = NULL;
    in->ahead = NULL;
    in->sentence = NULL;
    return in->status;
}

const char *input_path(const cli_settings *settings, size_t index)
{
    if (index < settings->operand_count)
        return settings->operands[index];
    return index == 0 ? "-" : NULL;
}

/* A decompressor notices most damage only at the end of the data, long after it has put out
 * rubbish. So a second one reads the file through, or as much of it as takes some seconds. */
bool input_blame_archive(const input *in, buffer *messages)
{
    enum { MOST_READS = 1 << 15 };
    int fd = in->decompressor.program ? open(in->name, O_RDONLY | O_CLOEXEC) : -1;
    archive trial;
    bool damaged = false;
    if (fd >= 0 && archive_start(&trial, in->decompressor.program, fd, false)) {
        char bytes[1 << 16];
        ssize_t count = 1;
        for (size_t reads = 0; count != 0 && reads < MOST_READS; reads++)
            count = read(trial.data, bytes, sizeof bytes);
        damaged = count == 0 && !archive_finish(&trial);
        archive_abandon(&trial);
    }
    if (damaged)
        diag_format(messages, DIAG_ERROR, (place){in->name, 0, NULL}, "cannot read: %s",
                    trial.cause);
    if (fd >= 0)
        close(fd);
    return damaged;
}

conllu_status input_screen(const input *in, conllu_status status, const conllu_sentence *sentence,
                           buffer *messages)
{
    const conllu_error *error = conllu_sentence_error(sentence);
    if (error && error->fault != CONLLU_FAULT_SYSTEM &&
        on_error_outcome(in->settings->on_error, status) == EXIT_TROUBLE &&
        input_blame_archive(in, messages))
        return CONLLU_UNREADABLE;
    if (error)
        diag_format_reading(messages, status == CONLLU_OK ? DIAG_WARNING : DIAG_ERROR, in->name,
                            sentence);
    if (status != CONLLU_OK || conllu_sentence_columns(sentence).size == 0)
        return status;
    /* Most layouts have no UPOS. The column then reads as "_", and a command that needs tags warns
     * of that. */
    bool given = conllu_sentence_layout(sentence) != CONLLU_LAYOUT_NONE;
    unsigned needed = given ? in->columns & ~COLUMN(CONLLU_UPOS) : in->columns;
    for (conllu_column column = CONLLU_ID; column < CONLLU_COLUMNS; column++) {
        if (needed & COLUMN(column) && !conllu_sentence_has_column(sentence, column)) {
            diag_format(messages, DIAG_ERROR, place_of(in->name, sentence, 0),
                        "%s has no column %s, which this command needs",
                        given ? "the layout" : "global.columns", conllu_column_name(column));
            return CONLLU_UNREADABLE;
        }
    }
    return CONLLU_OK;
}

void input_show_progress(const input *in, uint64_t bytes_done, uint64_t sentences)
{
    if (bytes_done <= in->size && in->size > 0)
        diag_progress("%ju sentences, %ju%% of this file", (uintmax_t)sentences,
                      (uintmax_t)(100 * bytes_done / in->size));
    else
        diag_progress("%ju sentences, %ju MB", (uintmax_t)sentences,
                      (uintmax_t)(bytes_done / 1000000));
}

bool input_split(input *in, conllu_reader *part, size_t size)
{
    if (in->ahead_count == 0)
        return conllu_reader_split(in->reader, part, size);
    conllu_reader_split(in->ahead[0], part, size);
    conllu_reader_free(in->ahead[0]);
    memmove(in->ahead, in->ahead + 1, --in->ahead_count * sizeof(conllu_reader *));
    return true;
}

conllu_status input_read(input *in)
{
    conllu_status status = conllu_reader_read(in->part, in->sentence);
    while (status == CONLLU_END && input_split(in, in->part, BLOCK_SIZE))
        status = conllu_reader_read(in->part, in->sentence);
    return status;
}

void input_preview(input *in, conllu_reader *part, bool keeps, sentence_visitor *visit,
                   void *context)
{
    conllu_sentence *room = conllu_sentence_new();
    for (size_t next = 0; room && conllu_part_preview(part, room, visit, context);
         part = in->ahead[next++]) {
        if (next < in->ahead_count)
            continue;
        if (!keeps && next > 1)
            conllu_reader_free(in->ahead[in->ahead_count = --next]);
        conllu_reader **grown =
            array_reserve(in->ahead, &in->ahead_capacity, next + 1, sizeof(conllu_reader *));
        in->ahead = grown ? grown : in->ahead;
        conllu_reader *more = grown ? conllu_reader_new(CONLLU_MODE_WORDS) : NULL;
        if (!more || !conllu_reader_split(in->reader, more, BLOCK_SIZE)) {
            conllu_reader_free(more);
            break;
        }
        in->ahead[in->ahead_count++] = more;
    }
    conllu_sentence_free(room);
}

conllu_sentence *input_next(input *in)
{
    while (in->status != EXIT_TROUBLE) {
        conllu_status status = input_screen(in, input_read(in), in->sentence, NULL);
        if (status == CONLLU_END)
            break;
        if (status == CONLLU_OK) {
            if (conllu_sentence_words(in->sentence) > 0 && ++in->sentences % 256 == 0)
                input_show_progress(in, in->bytes_read, in->sentences);
            return in->sentence;
        }
        in->status = on_error_outcome(in->settings->on_error, status);
    }
    return NULL;
}

conllu_sentence *input_next_words(input *in)
{
    conllu_sentence *sentence = input_next(in);
    while (sentence && conllu_sentence_words(sentence) == 0)
        sentence = input_next(in);
    return sentence;
}

void input_judge(input *in, conllu_status status, place where, const char *cause)
{
    if (status == CONLLU_MALFORMED)
        diag_error(where, "%s", cause);
    else if (status == CONLLU_NO_MEMORY)
        diag_no_memory();
    in->status = exit_worse(in->status, on_error_outcome(in->settings->on_error, status));
}
