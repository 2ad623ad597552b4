/* Running a filter: each input is cut into blocks, threads work on the blocks, and the blocks'
 * output and messages are written in input order. */
#include "driver/block.h"
#include "driver/output.h"
#include "driver/pipeline.h"
#include "internal.h"

#include <stdlib.h>
#include <unistd.h>

/* A block, its index and its output fit in a core's cache together. */
enum { BLOCK_SIZE = 128 * 1024, SLOW_BLOCK_SIZE = 16 * 1024, BLOCKS_ALONE = 4 };

/* Only one thread at a time can write output, so more threads than this would mostly wait. */
enum { MOST_THREADS_BY_DEFAULT = 8 };

typedef struct run {
    const filter *filter;
    const cli_settings *settings;
    input input;
    block_source source;
    int interrupt[2]; /* a pipe; a byte written to it wakes a thread that waits for input */
    bool starved;     /* there was no memory for a block */
    bool enough;      /* a step wants no more input */

    output output;
    filter_totals totals;
    unsigned quirks; /* of this input so far */
    unsigned warned; /* the slots of the warnings that have been given */
    bool has_header;
    buffer columns; /* the columns in force at the end of the output */
    carrier carrier;
    bool has_declarations;
    buffer declarations; /* in force at the end of the last block that was filled */
} run;

/* Threads do not pay for a small input, nor for one that arrives more slowly than one thread reads
 * it. */
static bool is_worth_threads(const input *in, uint64_t just_read, size_t block_size)
{
    return (in->size > 0 ? in->size : in->bytes_read) > BLOCKS_ALONE * block_size &&
           just_read >= block_size / 8;
}

static block *block_at(const run *r, void **item)
{
    if (!*item)
        *item = block_new(r->filter, r->settings, r->totals.config);
    return *item;
}

static void prepare_block(void *context, void **item, uint64_t turn)
{
    const run *r = context;
    block *b = block_at(r, item);
    if (b)
        b->ahead = source_read_ahead(&r->source, turn, b->part);
}

/* A block cannot wait for the earlier ones to be read, so their declarations are sought here. */
static void hand_on_declarations(run *r, block *b)
{
    conllu_span text = conllu_part_with_declarations(b->part);
    b->kinds = carrier_kinds(&r->carrier) & (text.size > 0 ? WIDE_ANY : WIDE_BOUNDARY | WIDE_META);
    r->has_declarations |= text.size > 0;
    b->starts_documents = r->carrier.links.is_on && r->has_declarations;
    if (r->source.turn == 1) {
        r->declarations.size = b->job.work.in_force.size = 0;
        b->job.documents++;
        b->job.paragraphs++;
    }
    if (!r->filter->removes_nodes || r->filter->in_order)
        return;
    b->job.work.in_force.size = 0;
    buffer_add(&b->job.work.in_force, buffer_span(&r->declarations));
    for (size_t at = 0; at < text.size && (at += span_find(span_from(text, at), '#')) < text.size;
         at++) {
        conllu_span before = span_before(text, at);
        if (likely_kind(span_from(text, at)) == WIDE_GLOBAL &&
            (at == 0 || span_ends(before, "\n") || span_ends(before, "\xef\xbb\xbf")))
            wide_comments_note(&r->declarations, span_until(span_from(text, at), "\n"),
                               WIDE_GLOBAL);
    }
    b->job.out.failed |= r->declarations.failed || b->job.work.in_force.failed;
}

static bool fill_block(void *context, void **item, bool *worth_threads)
{
    run *r = context;
    block *b = block_at(r, item);
    uint64_t before = r->input.bytes_read;
    r->starved = !b;
    if (!b || !source_next(&r->source, b->part, &b->ahead))
        return false;
    b->input = &r->input;
    hand_on_declarations(r, b);
    b->bytes_done = r->input.bytes_read;
    *worth_threads = is_worth_threads(&r->input, b->bytes_done - before, r->source.size);
    return true;
}

static void work_on_block(void *item)
{
    block_run(item);
}

static void flush_totals(run *r)
{
    buffer *out = &r->totals.out;
    size_t waiting = carrier_kinds(&r->carrier) & WIDE_BOUNDARY
                         ? carrier_release(&r->carrier, last_sentence(buffer_span(out)))
                         : 0;
    size_t written = out->size -= waiting;
    if (!output_flush(&r->output, out))
        r->totals.status = EXIT_TROUBLE;
    if (waiting > 0)
        memmove(out->data, out->data + written, out->size = waiting);
}

static void call_hook(run *r, void (*hook)(filter_totals *))
{
    if (hook && r->totals.status != EXIT_TROUBLE) {
        hook(&r->totals);
        flush_totals(r);
    }
}

void totals_write(filter_totals *totals, conllu_span text, conllu_span columns, bool declares,
                  const seam *before)
{
    run *r = totals->run;
    if (text.size > 0)
        follow_columns(&totals->out, &r->columns, columns, declares);
    buffer_add(&totals->out,
               span_from(text, carrier_join(&r->carrier, &totals->out, text, before)));
    if (totals->out.size >= BLOCK_SIZE / 2 || r->output.terminal)
        flush_totals(r);
}

const char *totals_tidied(const filter_totals *totals, size_t index)
{
    static const struct {
        conllu_quirk quirk;
        const char *change;
    } quirks[] = {
        {CONLLU_QUIRK_ENCODING, "the text is now UTF-8"},
        {CONLLU_QUIRK_BYTE_ORDER_MARK, "took out byte-order marks"},
        {CONLLU_QUIRK_CARRIAGE_RETURN, "lines now end with LF"},
        {CONLLU_QUIRK_TRAILING_SPACE, "took spaces and tabs off the ends of lines"},
        {CONLLU_QUIRK_EXTRA_BLANK_LINE, "took out extra blank lines"},
    };
    for (size_t i = 0; i < COUNT_OF(quirks); i++)
        if (totals->run->quirks & quirks[i].quirk && index-- == 0)
            return quirks[i].change;
    return NULL;
}

/* Add the block's text to totals.out, with what the carrier puts at its seams. Returns the text
 * after the last gap, which is most often all of it, and need not be copied. */
static conllu_span join_seams(run *r, const block *b)
{
    conllu_span all = buffer_span(&b->job.out);
    conllu_span skipped = buffer_span(&b->skipped);
    size_t copied = 0;
    for (size_t i = 0; i < b->seam_count; i++) {
        const block_seam *at = &b->seams[i];
        size_t end = i + 1 < b->seam_count ? at[1].offset : all.size;
        seam s = {span_before(skipped, at->skipped), 0, at->follows_gap,
                  .where = {b->job.file, at->line, NULL}};
        skipped = span_from(skipped, at->skipped);
        if (end > at->offset && (i == 0 || at->follows_gap)) {
            buffer_add(&r->totals.out, span_from(span_before(all, at->offset), copied));
            copied = at->offset;
        }
        copied += carrier_join(&r->carrier, &r->totals.out,
                               span_from(span_before(all, end), at->offset), &s);
    }
    return span_from(all, copied);
}

static void write_block(run *r, const block *b)
{
    buffer *before = &r->totals.out;
    if (b->job.out.size > 0 && r->filter->header && !r->has_header) {
        buffer_add_string(before, r->filter->header);
        r->has_header = true;
    }
    if (b->has_written) {
        follow_columns(before, &r->columns, buffer_span(&b->first_columns), b->first_declares);
        follow_columns(before, &r->columns, buffer_span(&b->columns), true);
    }
    conllu_span text = join_seams(r, b);
    size_t last = b->job.out.size - b->last_start;
    size_t waiting =
        b->has_written
            ? carrier_release(&r->carrier, span_from(text, last < text.size ? text.size - last : 0))
            : 0;
    before->failed |= b->job.out.failed;
    if (text.size > 0 && !(output_flush(&r->output, before) &&
                           output_write(&r->output, span_before(text, text.size - waiting))))
        r->totals.status = EXIT_TROUBLE;
    buffer_add(before, span_from(text, text.size - waiting));
    flush_totals(r);
}

static void add_counts(run *r, const block *b)
{
    for (size_t i = 0; i < FILTER_COUNTS; i++) {
        r->totals.counts[i] += b->job.counts[i];
        r->totals.input_counts[i] += b->job.counts[i];
    }
    r->quirks |= conllu_reader_quirks(b->part);
    r->totals.is_recoded = r->quirks & CONLLU_QUIRK_ENCODING;
    r->totals.read.sentences += b->counts.sentences;
    r->totals.read.words += b->counts.words;
    r->totals.read.treeless += b->counts.treeless;
    r->totals.read.malformed += b->counts.malformed;
    r->totals.read.unrestored += b->counts.unrestored;
    if (b->job.finding)
        r->totals.status = exit_worse(r->totals.status, EXIT_FINDING);
}

static bool finish_block(void *context, void *item)
{
    run *r = context;
    block *b = item;
    write_block(r, b);
    if (!r->output.failed) {
        if (!block_print_messages(b, &r->warned))
            r->totals.status = diag_no_memory();
        add_counts(r, b);
        if (r->filter->gather) {
            r->filter->gather(&r->totals, &b->job);
            flush_totals(r);
        }
    }
    if (b->stopped)
        r->totals.status = EXIT_TROUBLE;
    r->enough = b->job.enough;
    bool go_on = r->totals.status != EXIT_TROUBLE && !r->enough;
    if (!go_on && r->interrupt[1] >= 0)
        (void)!write(r->interrupt[1], "", 1);
    input_show_progress(&r->input, b->bytes_done, r->totals.read.sentences);
    return go_on;
}

static void run_input(run *r, pipeline *p, const char *path)
{
    filter_totals *totals = &r->totals;
    totals->file = path;
    totals->input = &r->input;
    totals->is_recoded = false;
    r->quirks = 0;
    memset(totals->input_counts, 0, sizeof totals->input_counts);
    if (input_open(&r->input, path, r->filter->mode, r->filter->columns, r->settings)) {
        totals->is_stream = r->input.may_wait && !r->input.decompressor.program;
        r->input.interrupt = r->interrupt[0];
        /* A program that feeds a parser a sentence at a time must get each answer at once. */
        r->carrier.waits = r->carrier.policy == BOUNDARIES_CARRIED &&
                           (r->filter->boundaries == BOUNDARIES_CARRIED || !totals->is_stream);
        if (writes_conllu(r->filter) && r->settings->operand_count > 1)
            conllu_reader_doubt_layout(r->input.reader, false); /* one output cannot have two */
        source_start(&r->source, &r->input, r->filter->slow ? SLOW_BLOCK_SIZE : BLOCK_SIZE);
        p->prepare = r->source.seekable ? prepare_block : NULL;
        pipeline_run(p);
    }
    totals->status = exit_worse(totals->status, input_close(&r->input));
    if (r->starved)
        totals->status = diag_no_memory();
    call_hook(r, r->filter->end_input);
    r->carrier.skipped.size = 0; /* no document or declaration reaches into the next input */
}

static void add_count(buffer *line, uint64_t count, const char *name, bool even_if_none)
{
    if (name && (count > 0 || even_if_none))
        buffer_printf(line, "%s%ju %s", line->size > 0 ? ", " : "", (uintmax_t)count, name);
}

static void print_counts(const run *r)
{
    buffer line = {0};
    bool reads_words = r->filter->mode != INPUT_PARAGRAPHS && r->filter->mode != INPUT_TEXT;
    add_count(&line, r->totals.read.sentences, "sentences", reads_words);
    add_count(&line, r->totals.read.words, "words", reads_words);
    for (size_t i = 0; i < FILTER_COUNTS; i++)
        add_count(&line, r->totals.counts[i], r->filter->counted[i], true);
    add_count(&line, r->totals.read.treeless, "sentences with no tree", false);
    add_count(&line, r->totals.read.malformed, "sentences malformed", false);
    add_count(&line, r->totals.read.unrestored, "sentences not restored", r->settings->verify);
    diag_error(NOWHERE, "%.*s", (int)line.size, buffer_span(&line).data);
    buffer_free(&line);
}

static size_t threads_for(const filter *f, const cli_settings *settings)
{
    if (f->in_order)
        return 1;
    if (!settings->jobs_given && !f->slow && settings->jobs > MOST_THREADS_BY_DEFAULT)
        return MOST_THREADS_BY_DEFAULT;
    return settings->jobs;
}

exit_status filter_run(const filter *f, const cli_settings *settings, void *config)
{
    run r = {.filter = f, .settings = settings, .interrupt = {-1, -1}, .totals.config = config};
    r.totals.run = &r;
    bool drops_malformed = settings->on_error == ON_ERROR_DROP && (writes_conllu(f) || f->holds);
    r.carrier.policy = f->boundaries == BOUNDARIES_UNTOUCHED && drops_malformed ? BOUNDARIES_CARRIED
                                                                                : f->boundaries;
    r.carrier.links.is_on = f->removes_nodes || r.carrier.policy == BOUNDARIES_CARRIED;
    if (!output_open(&r.output, settings->output))
        return EXIT_TROUBLE;
    size_t threads = threads_for(f, settings);
    if (threads < 2 || pipe(r.interrupt) != 0)
        threads = 1;
    pipeline p = {.context = &r,
                  .threads = threads,
                  .fill = fill_block,
                  .work = work_on_block,
                  .finish = finish_block,
                  .items = calloc(threads * PIPELINE_ITEMS, sizeof *p.items)};
    if (!p.items)
        r.totals.status = diag_no_memory();

    call_hook(&r, f->begin);
    for (size_t i = 0; r.totals.status != EXIT_TROUBLE && !r.enough && input_path(settings, i); i++)
        run_input(&r, &p, input_path(settings, i));
    call_hook(&r, f->end);
    r.carrier.waits = false;
    flush_totals(&r);
    r.carrier.links.warned |= r.totals.status == EXIT_TROUBLE;
    links_end_document(&r.carrier.links);
    exit_status status = output_close(&r.output, r.totals.status);
    if (settings->verbose && status != EXIT_TROUBLE)
        print_counts(&r);

    for (size_t i = 0; p.items && i < threads * PIPELINE_ITEMS; i++)
        block_free(p.items[i]);
    free(p.items);
    for (size_t i = 0; i < COUNT_OF(r.interrupt) && r.interrupt[i] >= 0; i++)
        close(r.interrupt[i]);
    buffer_free(&r.totals.out);
    buffer_free(&r.columns);
    buffer_free(&r.declarations);
    buffer_free(&r.carrier.declarations);
    buffer_free(&r.carrier.skipped);
    return status;
}
