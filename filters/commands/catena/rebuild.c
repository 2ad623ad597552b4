/* The way back from exported trees to CoNLL-U. */
#include "commands/catena/catena.h"

#include "driver/output.h"
#include "driver/records.h"

typedef struct {
    const tree_syntax *syntax;
    phrase_tree tree;
    output output;
    input in; /* if it may wait for the next tree, this one must not */
    buffer text;
    uint64_t sentences;
    uint64_t words;
} rebuilding;

static conllu_status parse_tree(void *context, workspace *work, cursor *c)
{
    rebuilding *r = context;
    return r->syntax->parse(&r->tree, work, c);
}

static conllu_status rebuild(void *context, workspace *work, uint64_t line)
{
    (void)line;
    rebuilding *r = context;
    dependencies d;
    catena_order order;
    conllu_status status = fused_undo(&r->tree, work, &d, &order);
    if (status != CONLLU_OK)
        return status;
    dependencies_write(&r->text, &d, &order);
    r->sentences++;
    r->words += d.words;
    bool written = (r->in.may_wait ? output_flush : output_drain)(&r->output, &r->text);
    return written ? CONLLU_OK : CONLLU_UNREADABLE;
}

exit_status rebuild_run(const tree_syntax *syntax, const cli_settings *settings)
{
    rebuilding r = {.syntax = syntax};
    if (!output_open(&r.output, settings->output))
        return EXIT_TROUBLE;
    exit_status status = EXIT_FINE;
    for (size_t i = 0; status != EXIT_TROUBLE && input_path(settings, i); i++) {
        if (input_open(&r.in, input_path(settings, i), INPUT_TEXT, 0, settings))
            records_read(&r.in, &(record_handler){syntax->brackets, parse_tree, rebuild, &r});
        status = exit_worse(status, input_close(&r.in));
    }
    output_flush(&r.output, &r.text);
    buffer_free(&r.text);
    status = output_close(&r.output, status);
    if (settings->verbose && status != EXIT_TROUBLE)
        diag_error(NOWHERE, "%ju sentences, %ju words", (uintmax_t)r.sentences, (uintmax_t)r.words);
    return status;
}

conllu_status rebuild_matches(const tree_syntax *syntax, workspace *work, conllu_span text,
                              const dependencies *d, bool *matches)
{
    phrase_tree tree;
    dependencies back = {0};
    catena_order order;
    conllu_status status = syntax->parse(&tree, work, &(cursor){text, 0});
    if (status == CONLLU_OK)
        status = fused_undo(&tree, work, &back, &order);
    *matches = status == CONLLU_OK && back.words == d->words;
    for (conllu_id id = 1; *matches && id <= d->words; id++)
        *matches = back.heads[id] == d->heads[id] && span_equal(back.forms[id], d->forms[id]) &&
                   span_equal(back.tags[id], d->tags[id]) &&
                   span_equal(back.labels[id], d->labels[id]);
    return status == CONLLU_NO_MEMORY ? status : CONLLU_OK;
}
