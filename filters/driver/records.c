#include "driver/records.h"

typedef struct {
    input *in;
    const record_handler *handler;
    workspace work;

    buffer text;
    uint64_t line;     /* the number of the first line in `text` */
    size_t line_start; /* the offset of the last line in `text` */
    uint64_t lines;    /* how many lines of `text` come before the last */
    ptrdiff_t depth;   /* how many brackets are open at `line_start` */
    bool spoilt;       /* a fault in this record has been reported */
} records;

static bool read_part(input *in, on_error policy, bool *spoilt)
{
    if (in->status == EXIT_TROUBLE)
        return false;
    conllu_status status = conllu_reader_read(in->reader, in->sentence);
    if (status == CONLLU_OK || status == CONLLU_END || (status == CONLLU_MALFORMED && *spoilt))
        return status != CONLLU_END;
    if (!on_error_stops(policy) || !input_blame_archive(in, NULL))
        diag_format_reading(NULL, DIAG_ERROR, in->name, in->sentence);
    in->status = exit_worse(in->status, on_error_outcome(policy, status));
    *spoilt = true;
    return in->status != EXIT_TROUBLE;
}

bool text_next(input *in, bool *spoilt)
{
    return read_part(in, in->settings->on_error, spoilt);
}

/* With `taking` false, only see whether the record parses. */
static conllu_status parse_record(records *r, conllu_span text, bool taking)
{
    conllu_status status = CONLLU_OK;
    for (cursor c = {text, 0}; status == CONLLU_OK && cursor_skip_space(&c);) {
        workspace_reset(&r->work);
        status = r->handler->parse(r->handler->context, &r->work, &c);
        if (status == CONLLU_OK && taking)
            status = r->handler->take(r->handler->context, &r->work, r->line);
        if (status == CONLLU_OK && taking && ++r->in->sentences % 256 == 0)
            input_show_progress(r->in, r->in->bytes_read, r->in->sentences);
    }
    return status;
}

/* Take the first `size` bytes of the text as a record. */
static void take_record(records *r, size_t size, bool balanced)
{
    conllu_span text = span_before(buffer_span(&r->text), size);
    conllu_status status = CONLLU_OK;
    /* A ")" too many closes a tree early, and the part before it must not be taken for a tree. So
     * an unbalanced record is parsed to its end before any of it is taken. */
    if (!r->spoilt && !balanced)
        status = parse_record(r, text, false);
    if (!r->spoilt && status == CONLLU_OK)
        status = parse_record(r, text, true);
    input_judge(r->in, status, (place){r->in->name, r->line + r->work.line, NULL}, r->work.cause);

    r->text.size -= size;
    if (r->text.size > 0)
        memmove(r->text.data, r->text.data + size, r->text.size);
    r->line += r->lines;
    r->lines = r->line_start = 0;
    r->depth = 0;
    r->spoilt = false;
}

static ptrdiff_t depth_after(const bracketing *brackets, ptrdiff_t depth, conllu_span line)
{
    bool in_string = false;
    for (size_t at = 0; at < line.size; at++) {
        char byte = line.data[at];
        if (in_string)
            at += byte == '\\';
        else
            depth += (byte == brackets->open) - (byte == brackets->close);
        in_string ^= brackets->has_strings && byte == '"';
        if (depth == 0 && byte == brackets->close && brackets->has_comments)
            at += cursor_comment(span_from(line, at + 1)).size;
    }
    return depth;
}

static void end_line(records *r, bool spoilt)
{
    const bracketing *brackets = &r->handler->brackets;
    if (r->depth > 0 &&
        span_starts(span_from(buffer_span(&r->text), r->line_start), brackets->opening))
        take_record(r, r->line_start, false);
    r->spoilt |= spoilt;
    r->depth = depth_after(brackets, r->depth, span_from(buffer_span(&r->text), r->line_start));
    r->line_start = r->text.size;
    r->lines++;
    if (r->depth <= 0 && r->in->status != EXIT_TROUBLE)
        take_record(r, r->text.size, r->depth == 0);
}

/* Add the part last read to `text`. False, with a message, if `text` grows too large. */
static bool gather(input *in, buffer *text, size_t most_bytes, uint64_t line, const char *what)
{
    buffer_add(text, conllu_sentence_source(in->sentence));
    if (text->failed) {
        in->status = diag_no_memory();
    } else if (text->size > most_bytes) {
        diag_error((place){in->name, line, NULL}, "%s longer than the limit of %zu MiB", what,
                   most_bytes >> 20);
        in->status = EXIT_TROUBLE;
    }
    return in->status != EXIT_TROUBLE;
}

void records_read(input *in, const record_handler *handler)
{
    records r = {in, handler, .line = 1};
    if (!workspace_init(&r.work))
        in->status = diag_no_memory();
    bool spoilt = false;
    while (text_next(in, &spoilt)) {
        if (gather(in, &r.text, CONLLU_MAX_BYTES, r.line, "the tree that starts here is") &&
            span_ends(conllu_sentence_source(in->sentence), "\n")) {
            end_line(&r, spoilt);
            spoilt = false;
        }
    }
    if (in->status != EXIT_TROUBLE)
        end_line(&r, spoilt);
    if (in->status != EXIT_TROUBLE)
        take_record(&r, r.text.size, false);
    buffer_free(&r.text);
    workspace_free(&r.work);
}

bool text_read_whole(input *in, buffer *text, size_t most_bytes)
{
    for (bool spoilt = false; read_part(in, ON_ERROR_STOP, &spoilt);)
        gather(in, text, most_bytes, 0, "the file is");
    return in->status != EXIT_TROUBLE;
}
