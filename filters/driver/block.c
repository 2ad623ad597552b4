#include "driver/block.h"

#include "base/columns.h"

#include <stdlib.h>

block *block_new(const filter *f, const cli_settings *settings, void *config)
{
    block *b = calloc(1, sizeof *b);
    if (!b)
        return NULL;
    b->filter = f;
    b->settings = settings;
    b->job = (job){.config = config, .state = calloc(1, f->state_size + 1), .block = b};
    b->part = input_new_reader(f->mode);
    b->sentence = conllu_sentence_new();
    b->undone = conllu_sentence_new();
    if (workspace_init(&b->job.work) && b->job.state && b->part && b->sentence && b->undone)
        return b;
    block_free(b);
    return NULL;
}

void block_free(block *b)
{
    if (!b)
        return;
    if (b->job.state && b->filter->free_state)
        b->filter->free_state(b->job.state);
    free(b->job.state);
    workspace_free(&b->job.work);
    buffer_free(&b->job.out);
    conllu_reader_free(b->part);
    conllu_sentence_free(b->sentence);
    conllu_sentence_free(b->undone);
    buffer_free(&b->original);
    buffer_free(&b->job.messages);
    buffer_free(&b->first_columns);
    buffer_free(&b->columns);
    buffer_free(&b->dropped);
    buffer_free(&b->skipped);
    free(b->seams);
    free(b);
}

void job_warning_once(job *j, unsigned slot, place where, const char *format, ...)
{
    block *b = j->block;
    if (b->warned & 1U << slot)
        return;
    b->warned |= 1U << slot;
    size_t start = j->messages.size;
    va_list arguments;
    va_start(arguments, format);
    diag_vformat(&j->messages, DIAG_WARNING, where, format, arguments);
    va_end(arguments);
    b->once[b->once_count++] = (once_warning){slot, start, j->messages.size};
}

bool block_print_messages(block *b, unsigned *given)
{
    conllu_span text = buffer_span(&b->job.messages);
    size_t done = 0;
    for (const once_warning *w = b->once; w < b->once + b->once_count; w++) {
        if (*given & 1U << w->slot) {
            diag_print(span_from(span_before(text, w->start), done));
            done = w->end;
        }
    }
    diag_print(span_from(text, done));
    *given |= b->warned;
    b->job.messages.size = b->once_count = 0;
    return !b->job.messages.failed;
}

static void declare_columns(buffer *out, conllu_span names)
{
    buffer_add_string(out, "# global.columns =");
    if (names.size > 0)
        buffer_printf(out, " %.*s", (int)names.size, names.data);
    for (conllu_column column = CONLLU_ID; names.size == 0 && column < CONLLU_COLUMNS; column++)
        buffer_printf(out, " %s", conllu_column_name(column));
    buffer_add_char(out, '\n');
}

void follow_columns(buffer *out, buffer *in_force, conllu_span names, bool declares)
{
    if (!declares && !span_equal(names, buffer_span(in_force)))
        declare_columns(out, names);
    in_force->size = 0;
    buffer_add(in_force, names);
    out->failed |= in_force->failed;
}

static void add_seam(block *b, uint64_t line)
{
    buffer_add(&b->skipped, buffer_span(&b->dropped));
    if (RESERVE(b->seams, b->seam_capacity, b->seam_count + 1) && !b->skipped.failed &&
        !b->dropped.failed)
        b->seams[b->seam_count++] = (block_seam){b->job.out.size, b->dropped.size, b->in_gap, line};
    else
        b->job.out.failed = true;
    b->dropped.size = 0;
}

/* Keep the output readable where inputs differ in their columns, or a declaration was dropped. */
static void follow_sentence(block *b, const conllu_sentence *sentence)
{
    unsigned kinds = (b->kinds & (b->in_gap ? WIDE_GLOBAL | WIDE_BOUNDARY : WIDE_GLOBAL)) |
                     (b->starts_documents ? WIDE_NEWDOC : 0U);
    if (!b->has_written || b->dropped.size > 0 || (kinds && likely_kinds(sentence) & kinds))
        add_seam(b, conllu_line_number(sentence, 0));
    b->in_gap = false;
    b->last_start = b->job.out.size;
    conllu_span names = declared_columns(sentence);
    if (b->has_written && span_equal(names, buffer_span(&b->columns)))
        return;
    bool declares = conllu_sentence_comment(sentence, "global.columns", NULL, NULL);
    if (!b->has_written) {
        b->first_declares = declares;
        follow_columns(&b->job.out, &b->first_columns, names, true);
    }
    follow_columns(&b->job.out, &b->columns, names, declares || !b->has_written);
    b->has_written = true;
}

void job_write(job *j, const conllu_sentence *sentence)
{
    follow_sentence(j->block, sentence);
    buffer_add_sentence(&j->out, sentence);
}

bool writes_conllu(const filter *f)
{
    return !f->emit || f->emits_conllu;
}

/* Copy a malformed sentence as it came, adding the line end and blank line if it lacks them. */
static void pass_through(block *b)
{
    buffer *out = b->filter->hold_malformed ? &b->original : &b->job.out;
    conllu_span source = conllu_sentence_source(b->sentence);
    b->original.size = 0;
    if (!b->filter->hold_malformed)
        follow_sentence(b, b->sentence);
    buffer_add(out, source);
    if (!span_ends(source, "\n"))
        buffer_add_char(out, '\n');
    conllu_span last = span_before(source, source.size - span_ends(source, "\n"));
    while (span_ends(last, " ") || span_ends(last, "\t"))
        last.size--;
    if (!span_ends(last, "\n"))
        buffer_add_char(out, '\n');
    if (b->filter->hold_malformed)
        b->job.out.failed |=
            out->failed ||
            b->filter->hold_malformed(&b->job, b->sentence, buffer_span(out)) != CONLLU_OK;
}

static conllu_status verify(block *b, const conllu_sentence *sentence)
{
    job *j = &b->job;
    uint64_t counts[FILTER_COUNTS];
    memcpy(counts, j->counts, sizeof counts);
    j->reverts = true;
    conllu_status status = conllu_sentence_copy(b->undone, sentence);
    if (status == CONLLU_OK)
        status = b->filter->revert(j, b->undone);
    memcpy(j->counts, counts, sizeof counts);

    size_t size = b->original.size;
    buffer_add_sentence(&b->original, b->undone);
    if (status == CONLLU_NO_MEMORY || b->original.failed)
        return CONLLU_NO_MEMORY;
    conllu_span before = span_before(buffer_span(&b->original), size);
    conllu_span after = span_from(buffer_span(&b->original), size);
    if (status == CONLLU_OK && span_equal(before, after))
        return CONLLU_OK;

    place where = place_of(j->file, sentence, 0);
    for (size_t at = 0; at < size && at < after.size && before.data[at] == after.data[at]; at++)
        where.line += before.data[at] == '\n';
    job_error(j, where, "the sentence does not come back as it was");
    b->counts.unrestored++;
    j->finding = true;
    return CONLLU_OK;
}

static conllu_status convert(block *b, conllu_sentence *sentence)
{
    const cli_settings *settings = b->settings;
    if (settings->verify) {
        b->original.size = 0;
        buffer_add_sentence(&b->original, sentence);
    }
    filter_step *step = settings->reverse ? b->filter->revert : b->filter->convert;
    b->job.reverts = settings->reverse;
    b->job.omit = false;
    conllu_status status = step(&b->job, sentence);
    if (b->job.omit)
        return status;
    if (status == CONLLU_OK && settings->verify)
        status = verify(b, sentence);
    if (status == CONLLU_OK)
        job_write(&b->job, sentence);
    return status;
}

static conllu_status run_step(block *b, conllu_sentence *sentence)
{
    job *j = &b->job;
    size_t written = j->out.size;
    workspace_reset(&j->work);
    conllu_status status = b->filter->emit ? b->filter->emit(j, sentence) : convert(b, sentence);
    if (j->work.warning && status == CONLLU_OK)
        job_warning_once(j, ONCE_WORKSPACE + j->work.warning_slot, place_of(j->file, sentence, 0),
                         "%s; this is the first", j->work.warning);
    j->work.warning = NULL;
    if (status == CONLLU_OK && (j->out.failed || j->messages.failed))
        status = CONLLU_NO_MEMORY;
    if (status == CONLLU_OK)
        return status;
    j->out.size = written;
    if (status == CONLLU_MALFORMED || j->work.refused)
        job_error(j, place_of(j->file, sentence, j->work.line), "%s", j->work.cause);
    else if (status != CONLLU_UNREADABLE)
        job_error(j, place_of(j->file, sentence, 0), "%s",
                  status == CONLLU_NO_MEMORY ? "out of memory" : "the result cannot be stored");
    return status;
}

conllu_status block_take(block *b, conllu_sentence *sentence)
{
    const filter *f = b->filter;
    conllu_id words = conllu_sentence_words(sentence);
    bool treeless = words > 0 && f->mode != INPUT_WORDS && !conllu_sentence_has_tree(sentence);
    b->counts.sentences += words > 0;
    b->counts.words += words;
    b->counts.treeless += treeless;
    if (treeless && !f->takes_treeless)
        job_warning_once(&b->job, ONCE_TREELESS, place_of(b->job.file, sentence, 0),
                         TREELESS_WARNING, writes_conllu(f) ? "copied unchanged" : "left out");
    else if (words > 0 || f->takes_wordless)
        return run_step(b, sentence);
    if (writes_conllu(f))
        job_write(&b->job, sentence);
    return CONLLU_OK;
}

static void start(block *b)
{
    job *j = &b->job;
    j->file = b->input->name;
    j->out.size = b->skipped.size = b->seam_count = 0;
    j->finding = b->in_gap = b->has_written = b->stopped = false;
    memset(j->counts, 0, sizeof j->counts);
    b->counts = (sentence_counts){0};
}

static void note_wide_comments(block *b, unsigned kinds)
{
    job *j = &b->job;
    j->likely_kinds = likely_kinds(b->sentence);
    if (!(j->likely_kinds & kinds))
        return;
    unsigned found =
        wide_comments_note(&j->work.in_force, conllu_sentence_source(b->sentence), kinds);
    j->documents += (found & WIDE_NEWDOC) != 0;
    j->paragraphs += (found & WIDE_BOUNDARY) != 0;
    j->out.failed |= j->work.in_force.failed;
}

/* `status` is the reader's. */
static void take_sentence(block *b, conllu_status status)
{
    on_error policy = b->settings->on_error;
    b->job.sentences += status == CONLLU_MALFORMED || conllu_sentence_words(b->sentence) > 0;
    if (status == CONLLU_MALFORMED && b->filter->takes_malformed) {
        b->counts.sentences++;
        status = run_step(b, b->sentence);
    } else {
        if (status != CONLLU_OK || !b->filter->finds_ends)
            status = input_screen(b->input, status, b->sentence, &b->job.messages);
        if (status == CONLLU_OK)
            status = block_take(b, b->sentence);
    }
    if (status == CONLLU_OK)
        return;
    b->stopped = on_error_outcome(policy, status) == EXIT_TROUBLE;
    b->counts.malformed++;
    b->job.finding = true;
    if (!b->stopped && on_error_copies(policy) && writes_conllu(b->filter))
        pass_through(b);
}

void block_run(block *b)
{
    const filter *f = b->filter;
    /* A paragraph matters to a held sentence only if its boundaries are carried. */
    unsigned held = b->kinds & WIDE_META ? WIDE_ANY : WIDE_GLOBAL | WIDE_NEWDOC;
    unsigned followed = b->kinds & (f->holds ? held : f->removes_nodes ? WIDE_GLOBAL : 0);
    bool drops = writes_conllu(f) && !f->holds;
    start(b);
    for (conllu_status status; !b->stopped && !b->job.enough &&
                               (status = conllu_reader_read(b->part, b->sentence)) != CONLLU_END;) {
        size_t written = b->job.out.size;
        if (followed && (status == CONLLU_OK || status == CONLLU_MALFORMED))
            note_wide_comments(b, followed);
        take_sentence(b, status);
        if (b->job.out.size > written || !drops || b->stopped)
            continue;
        b->in_gap = true;
        if (b->kinds && likely_kinds(b->sentence) & b->kinds)
            wide_comments_note(&b->dropped, conllu_sentence_source(b->sentence), b->kinds);
    }
    if (b->in_gap)
        add_seam(b, 0);
}
