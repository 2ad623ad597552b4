#include "algorithms/repair/fixer.h"

#include "algorithms/repair/repairs.h"
#include "algorithms/validate/placeholders.h"

#include <stdlib.h>

void fixer_clear(fixer *f)
{
    f->count = f->text.size = f->notes.count = f->notes.text.size = 0;
}

void fixer_free(fixer *f)
{
    free(f->results);
    buffer_free(&f->text);
    free(f->notes.items);
    buffer_free(&f->notes.text);
    workspace_free(&f->work);
    workspace_free(&f->checking);
    checker_free(&f->check);
}

/* The work on one excerpt. */
typedef struct {
    fixer *f;
    fixed_sentence *result;
    draft d;
    bool checked; /* the checker's findings are those of the result */
} task;

static conllu_span written(const task *t)
{
    return span_from(buffer_span(&t->f->text), t->result->text.start);
}

static conllu_status check(task *t, conllu_span text)
{
    checker *c = &t->f->check;
    c->level = 2;
    findings_clear(&c->found);
    c->found.one_of_each = true;
    conllu_status status = check_text(c, &t->f->checking, text, t->d.input->line);
    t->checked = status == CONLLU_OK;
    return status == CONLLU_MALFORMED ? workspace_blame(&t->f->work, 0, "%s", t->f->checking.cause)
                                      : status;
}

static bool is_valid(const task *t)
{
    return t->checked && t->f->check.found.found[0] == 0;
}

static conllu_status run_round(draft *d)
{
    repair_characters(d);
    conllu_status status = repair_zero_ids(d);
    if (status == CONLLU_OK)
        status = repair_ids(d, false);
    if (status == CONLLU_OK)
        status = repair_blank_forms(d);
    if (status == CONLLU_OK && d->row_count > 0)
        status = repair_tree(d);
    if (status != CONLLU_OK || d->row_count == 0)
        return status;
    repair_labels(d);
    repair_features(d);
    repair_deps(d);
    repair_empty_fields(d);
    repair_comments(d);
    repair_sent_id(d);
    repair_text(d);
    return CONLLU_OK;
}

static conllu_status write_draft(task *t)
{
    draft *d = &t->d;
    buffer *text = &t->f->text;
    text->size = t->result->text.start;
    draft_write(d, text);
    t->checked = false;
    if (workspace_failed(d->work) || d->unicode->normal.failed || text->failed ||
        !buffer_reserve(text, CONLLU_PADDING))
        return CONLLU_NO_MEMORY;
    return CONLLU_OK;
}

/* Refuse output that the reader would not read back unchanged and under the same columns. */
static conllu_status read_back(task *t)
{
    workspace *work = t->d.work;
    conllu_span columns = t->d.input->columns;
    buffer *text = draft_new_text(&t->d);
    if (columns.size > 0)
        buffer_printf(text, "# global.columns = %.*s\n", (int)columns.size, columns.data);
    buffer_add(text, written(t));
    const conllu_sentence *read = check_parse(&t->f->check, buffer_span(text));
    if (!read || text->failed)
        return CONLLU_NO_MEMORY;
    const conllu_error *error = conllu_sentence_error(read);
    if (error)
        return workspace_blame(work, 0, "after the repairs, %s", error->cause);
    if (conllu_sentence_format(read, NULL, 0) != text->size ||
        !span_equal(conllu_sentence_columns(read), columns))
        return workspace_blame(work, 0, "after the repairs, the lines would mean something else");
    return CONLLU_OK;
}

/* The checker handles only trees in the usual ten columns. */
static bool can_be_checked(const task *t)
{
    return t->d.root > 0 && t->d.input->columns.size == 0;
}

/* A sentence that passes the checks needs no read_back(), unless it declares columns. */
static bool may_declare(const draft *d)
{
    for (size_t i = 0; i < d->comment_count; i++)
        if (span_starts(unicode_trim_start(span_from(d->comments[i].text, 1), SPACE_UNICODE),
                        CONLLU_DECLARATION))
            return true;
    return false;
}

/* Repeat the repairs until the result is valid or stops changing. One round is nearly always
 * enough, and checking its result is much quicker than running a second. */
static conllu_status run_rounds(task *t)
{
    draft *d = &t->d;
    for (int round = 0; round < MOST_ROUNDS; round++) {
        size_t before = d->changes;
        conllu_status status = run_round(d);
        bool settled = d->changes == before || d->row_count == 0;
        bool as_it_came = t->checked && d->changes == 0 && !d->unnamed;
        if (status == CONLLU_OK && as_it_came) {
            t->result->verbatim = true;
            return CONLLU_OK;
        }
        if (status == CONLLU_OK && (round == 0 || d->changes > before))
            status = write_draft(t);
        if (status == CONLLU_OK && !t->checked && d->row_count > 0 && can_be_checked(t))
            status = check(t, written(t));
        if (status != CONLLU_OK || (is_valid(t) && d->repairs == ALL_REPAIRS && !may_declare(d)))
            return status;
        if (settled)
            return written(t).size > 0 ? read_back(t) : CONLLU_OK;
    }
    return workspace_blame(d->work, 0, "the repairs of this sentence keep undoing each other");
}

static void note_tree(task *t)
{
    draft *d = &t->d;
    bool headless = false;
    for (conllu_id id = 1; d->root == 0 && id <= d->words; id++)
        headless |= is_unspecified(draft_word_field(d, id, CONLLU_HEAD));
    t->result->treeless = d->root == 0;
    if (d->placeholders)
        draft_warn(d, CAVEAT_PLACEHOLDERS, d->line,
                   PLACEHOLDERS_WARNING "; such sentences are given none, and this is the first");
    else if (d->root == 0)
        draft_warn(d, CAVEAT_NO_TREE, d->line,
                   "sentences with no tree (HEAD is _) are given none; this is the first");
    if (d->words > 1 && !headless)
        *(d->placeholders ? &d->history.shown : &d->history.denied) |= SEEN_PLACEHOLDERS;
}

static conllu_status rewrite(task *t, conllu_span carried)
{
    draft *d = &t->d;
    conllu_status status = draft_read(d, carried);
    if (status != CONLLU_OK)
        return status;
    if (d->row_count == 0 &&
        written(t).size + t->d.input->text.size + carried.size > CONLLU_MAX_BYTES)
        return workspace_blame(d->work, 0, "the comments are longer than the limit of 64 MiB");
    t->result->had_text = find_comment(d, COMMENT_TEXT, &(conllu_span){0}) != NULL;
    bool lone_comments = d->row_count == 0;
    status = lone_comments ? write_draft(t) : run_rounds(t);
    if (status == CONLLU_OK && lone_comments && written(t).size > 0) {
        status = read_back(t);
        t->f->text.size -= !t->d.input->closed;
    }
    if (status != CONLLU_OK || d->row_count == 0)
        return status;
    note_tree(t);
    t->result->words = d->words;
    t->result->unnamed = d->unnamed;
    t->result->spelled = !d->unspelled;
    conllu_span name;
    const draft_comment *comment = find_comment(d, COMMENT_SENT_ID, &name);
    t->result->name_line = comment ? comment->line : d->line;
    return CONLLU_OK;
}

/* Most sentences are valid, and checking one is much quicker than trying each repair on it. */
static conllu_status fix(task *t, conllu_span carried)
{
    const excerpt *p = t->d.input;
    if (p->words == 0 || p->columns.size > 0 || p->conllx || !p->closed || carried.size > 0 ||
        !span_starts(p->text, "#"))
        return rewrite(t, carried);
    conllu_status status = check(t, p->text);
    if (status != CONLLU_OK || !is_valid(t))
        return status == CONLLU_OK ? rewrite(t, carried) : status;
    t->result->verbatim = t->result->had_text = t->result->spelled = true;
    t->result->words = p->words;
    t->result->name_line = t->f->check.now.comments[COMMENT_SENT_ID].line;
    t->d.history.denied = p->words > 1 ? SEEN_PLACEHOLDERS : 0;
    return CONLLU_OK;
}

static stored_text find_name(conllu_span text)
{
    conllu_span name;
    for (conllu_span rest = text, line; conllu_take_line(&rest, &line);)
        if (span_starts(line, "#") && grammar_comment(line, &name) == COMMENT_SENT_ID)
            return (stored_text){(size_t)(name.data - text.data), name.size};
    return (stored_text){0, 0};
}

static void note_findings(task *t)
{
    const findings *found = &t->f->check.found;
    for (size_t i = 0; i < found->count; i++) {
        const finding *item = &found->items[i];
        if (!check_is_warning(item->check) || (int)item->check >= CHECK_COUNT)
            notes_add(&t->f->notes, NOTE_LEFT, item->check, t->d.input->line,
                      stored_part(buffer_span(&found->text), item->text));
    }
}

static void refuse(task *t, size_t notes_size)
{
    const workspace *work = &t->f->work;
    note_list *notes = &t->f->notes;
    notes->count = t->result->first_note;
    notes->text.size = notes_size;
    t->f->text.size = t->result->text.start;
    *t->result = (fixed_sentence){.refused = true,
                                  .verbatim = true,
                                  .text = t->result->text,
                                  .first_note = t->result->first_note};
    t->d.changes = 0;
    notes_add(notes, NOTE_REFUSAL, 0, t->d.input->line + work->line, span_of(work->cause));
}

bool fix_excerpt(fixer *f, const fix_options *options, const excerpt *p, conllu_span carried,
                 unsigned known)
{
    if (!RESERVE(f->results, f->capacity, f->count + 1))
        return false;
    fixed_sentence *result = &f->results[f->count++];
    *result = (fixed_sentence){.text.start = f->text.size, .first_note = f->notes.count};
    size_t notes_size = f->notes.text.size;
    task t = {f, result,
              .d = {p, &f->work, &f->check.unicode, &f->notes, options->repairs, options->quiet,
                    .history.known = known}};
    workspace_reset(&f->work);
    if (p->error.cut_off)
        notes_add(&f->notes, NOTE_WARNING, 0, p->error.line, p->error.cause);
    conllu_status status = fix(&t, carried);
    if (status == CONLLU_MALFORMED)
        refuse(&t, notes_size);
    else if (t.checked && result->words > 0)
        note_findings(&t);
    result->text.size = written(&t).size;
    result->name = find_name(result->verbatim ? p->text : written(&t));
    result->changes = t.d.changes;
    result->note_count = f->notes.count - result->first_note;
    result->history = t.d.history;
    return status != CONLLU_NO_MEMORY && !workspace_failed(&f->work) && !f->notes.text.failed;
}
