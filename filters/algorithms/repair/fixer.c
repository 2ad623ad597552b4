#include "algorithms/repair/fixer.h"

#include "algorithms/repair/repairs.h"
#include "algorithms/tree/marks.h"

#include <stdlib.h>

enum { FAULTS_OF_A_SENTENCE = 100 };

void fixer_free(fixer *f)
{
    buffer_free(&f->text);
    free(f->changes.items);
    buffer_free(&f->changes.text);
    buffer_free(&f->waiting);
    buffer_free(&f->name);
    checker_free(&f->check);
    ledger_free(&f->book);
}

static conllu_status check(fixer *f, workspace *work, uint64_t line)
{
    f->check.level = 2;
    f->check.found.limit = FAULTS_OF_A_SENTENCE;
    findings_clear(&f->check.found);
    if (f->text.failed || !buffer_reserve(&f->text, CONLLU_PADDING))
        return CONLLU_NO_MEMORY;
    return check_text(&f->check, work, buffer_span(&f->text), line);
}

/* The official validator leaves this to level 3. */
static bool only_the_root_is_called_so(const conllu_sentence *sentence)
{
    const conllu_id *heads = conllu_sentence_heads(sentence);
    for (conllu_id id = 1; id <= conllu_sentence_words(sentence); id++) {
        conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
        bool called = span_starts(deprel, "root") && span_is(deprel_label(deprel), "root");
        if (called != (heads[id] == 0))
            return false;
    }
    return true;
}

/* Most sentences are valid, and to check one is much quicker than to try each repair. */
static conllu_status copy_if_valid(fixer *f, workspace *work, const conllu_sentence *sentence)
{
    if (!conllu_sentence_has_tree(sentence) || conllu_sentence_columns(sentence).size > 0 ||
        f->waiting.size > 0 || !only_the_root_is_called_so(sentence) ||
        !conllu_sentence_comment(sentence, "sent_id", NULL, NULL))
        return CONLLU_OK;
    buffer_add_sentence(&f->text, sentence);
    conllu_status status = check(f, work, conllu_line_number(sentence, 0));
    f->sent_id = f->check.now.comments[COMMENT_SENT_ID].value;
    if (f->check.found.found[0] > 0 || symbols_find(&f->book.sent_ids, f->sent_id) != NO_SYMBOL)
        f->text.size = 0;
    return status;
}

static conllu_status run_round(fixer *f, draft *d)
{
    repair_characters(d);
    conllu_status status = repair_ids(d);
    if (status == CONLLU_OK)
        status = repair_tree(d);
    if (status != CONLLU_OK)
        return status;
    repair_labels(d);
    repair_features(d);
    repair_deps(d, f->book.graphs[true]);
    repair_empty_fields(d);
    repair_comments(d);
    f->name.size = 0;
    buffer_add(&f->name, repair_sent_id(d, &f->book.sent_ids, f->sentences + 1));
    f->sent_id = buffer_span(&f->name);
    repair_text(d);
    d->failed |= f->name.failed || d->work->text.failed || d->unicode->normal.failed;
    return d->failed ? CONLLU_NO_MEMORY : CONLLU_OK;
}

static conllu_status run_rounds(fixer *f, draft *d)
{
    for (int round = 0; round < MOST_ROUNDS; round++) {
        size_t before = f->changes.count;
        conllu_status status = run_round(f, d);
        if (status != CONLLU_OK || f->changes.count == before)
            return status;
    }
    return workspace_blame(d->work, 0, "the repairs of this sentence keep undoing each other");
}

/* Whatever is written must be read back as it is, under the same columns. */
static conllu_status read_back(fixer *f, workspace *work, conllu_span columns)
{
    buffer *text = &work->text;
    text->size = 0;
    if (columns.size > 0)
        buffer_printf(text, "# global.columns = %.*s\n", (int)columns.size, columns.data);
    buffer_add(text, buffer_span(&f->text));
    const conllu_sentence *read = check_probe(&f->check, buffer_span(text));
    if (!read || text->failed || f->text.failed)
        return CONLLU_NO_MEMORY;
    const conllu_error *error = conllu_sentence_error(read);
    if (error)
        return workspace_blame(work, 0, "after the repairs, %s", error->cause);
    if (conllu_sentence_format(read, NULL, 0) != text->size ||
        !span_equal(conllu_sentence_columns(read), columns))
        return workspace_blame(work, 0, "after the repairs, the lines would mean something else");
    return CONLLU_OK;
}

/* A declaration of columns has to stay where it is. */
static conllu_status take_comments(fixer *f, workspace *work, const conllu_sentence *sentence)
{
    if (!(f->repairs >> REPAIR_COMMENTS & 1) ||
        conllu_sentence_comment(sentence, "global.columns", NULL, NULL))
        return f->text.failed ? CONLLU_NO_MEMORY : CONLLU_OK;
    if (f->waiting.size + f->text.size > CONLLU_MAX_BYTES)
        return workspace_blame(work, 0, "the comments are longer than the limit of 64 MiB");
    buffer_add(&f->waiting, buffer_span(&f->text));
    f->text.size = 0;
    return f->waiting.failed || f->text.failed ? CONLLU_NO_MEMORY : CONLLU_OK;
}

static conllu_status enter(fixer *f, bool checked)
{
    f->sentences++;
    f->waiting.size = 0;
    bool fine = !checked || ledger_enter(&f->book, &f->check.found, f->on_fault_left, f->context);
    return fine && symbols_add(&f->book.sent_ids, f->sent_id) != NO_SYMBOL ? CONLLU_OK
                                                                           : CONLLU_NO_MEMORY;
}

static conllu_status rewrite(fixer *f, workspace *work, const conllu_sentence *sentence)
{
    draft d = {
        .work = work, .unicode = &f->check.unicode, .changes = &f->changes, .repairs = f->repairs};
    conllu_span columns = conllu_sentence_columns(sentence);
    conllu_status status = draft_read(&d, sentence, buffer_span(&f->waiting));
    bool wordless = d.row_count == 0;
    if (status == CONLLU_OK && !wordless)
        status = run_rounds(f, &d);
    if (status != CONLLU_OK || d.failed)
        return d.failed ? CONLLU_NO_MEMORY : status;
    draft_write(&d, &f->text);
    if (f->text.size > 0 && (status = read_back(f, work, columns)) != CONLLU_OK)
        return status;
    if (wordless) {
        f->waiting.size = 0;
        return take_comments(f, work, sentence);
    }
    /* The checks know only trees in the usual columns. */
    f->treeless = d.root == 0;
    bool checked = !f->treeless && columns.size == 0;
    status = checked ? check(f, work, d.line) : CONLLU_OK;
    return status == CONLLU_OK ? enter(f, checked) : status;
}

conllu_status fix_sentence(fixer *f, workspace *work, const conllu_sentence *sentence)
{
    f->text.size = f->changes.count = f->changes.text.size = 0;
    f->treeless = false;
    f->sent_id = span_of("");
    if (conllu_sentence_words(sentence) == 0 && !conllu_sentence_error(sentence)) {
        buffer_add_sentence(&f->text, sentence);
        return take_comments(f, work, sentence);
    }
    conllu_status status = copy_if_valid(f, work, sentence);
    if (status != CONLLU_OK)
        return status;
    return f->text.size > 0 ? enter(f, true) : rewrite(f, work, sentence);
}
