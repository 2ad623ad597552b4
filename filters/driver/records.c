#include "driver/records.h"

typedef struct {
    input *in;
    const record_handler *handler;
    workspace work;

    buffer text;
    uint64_t line;     /* where `text` starts */
    size_t line_start; /* of the last line in `text` */
    uint64_t lines;    /* before that one */
    ptrdiff_t depth;   /* at `line_start` */
    bool spoilt;       /* a fault in it has been reported */
} records;

void text_note_fault(input *in, conllu_status status)
{
    bool go_on = status == CONLLU_MALFORMED && in->settings->on_error != ON_ERROR_STOP;
    in->status = exit_worse(in->status, go_on ? EXIT_FINDING : EXIT_TROUBLE);
}

void text_report_reading(input *in, conllu_status status)
{
    buffer message = {0};
    diag_format_reading(&message, DIAG_ERROR, in->name, in->sentence);
    diag_print(buffer_span(&message));
    buffer_free(&message);
    text_note_fault(in, status);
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
    /* A bracket too many closes a tree early, and that part must not pass for a tree. */
    if (!r->spoilt && !balanced)
        status = parse_record(r, text, false);
    if (!r->spoilt && status == CONLLU_OK)
        status = parse_record(r, text, true);
    if (status == CONLLU_MALFORMED)
        diag_error((place){r->in->name, r->line + r->work.line, NULL}, "%s", r->work.cause);
    else if (status == CONLLU_NO_MEMORY)
        diag_no_memory();
    if (status != CONLLU_OK)
        text_note_fault(r->in, status);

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

/* Add what the reader gave. False if the text cannot hold it. */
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
    for (conllu_status status;
         in->status != EXIT_TROUBLE &&
         (status = conllu_reader_read(in->reader, in->sentence)) != CONLLU_END;) {
        if (status != CONLLU_OK && !(spoilt && status == CONLLU_MALFORMED))
            text_report_reading(in, status);
        spoilt |= status != CONLLU_OK;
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
    for (conllu_status status;
         in->status != EXIT_TROUBLE &&
         (status = conllu_reader_read(in->reader, in->sentence)) != CONLLU_END;) {
        if (status == CONLLU_OK)
            gather(in, text, most_bytes, 0, "the file is");
        else
            text_report_reading(in, CONLLU_UNREADABLE);
    }
    return in->status != EXIT_TROUBLE;
}
