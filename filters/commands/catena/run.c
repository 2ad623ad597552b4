#include "commands/catena/run.h"

#include "algorithms/tree/marks.h"
#include "base/columns.h"
#include "driver/block.h"
#include "driver/selection.h"

static void note_to_job(void *listener, note_kind kind, const conllu_sentence *sentence,
                        size_t line, const char *text)
{
    job *j = listener;
    place where = place_of(j->file, sentence, line);
    if (kind == NOTE_ONCE)
        job_warning_once(j, 0, where, "%s", text);
    else
        (kind == NOTE_FINDING ? job_error : job_warning)(j, where, "%s", text);
    j->finding |= kind == NOTE_FINDING;
}

static exporter exporter_of(job *j)
{
    return (exporter){j->config, j->state, &j->work, j->counts, &j->out, NULL, note_to_job, j};
}

static conllu_status convert(job *j, conllu_sentence *sentence)
{
    exporter e = exporter_of(j);
    return export_order(&e, sentence);
}

static conllu_status revert(job *j, conllu_sentence *sentence)
{
    (void)j;
    return conllu_sentence_set_comment(sentence, CATENA_KEY, (conllu_span){NULL, 0});
}

static conllu_status emit(job *j, conllu_sentence *sentence)
{
    exporter e = exporter_of(j);
    return export_tree(&e, sentence);
}

exit_status run_as_filter(export_options *options, const cli_settings *settings)
{
    filter f = {
        .convert = convert,
        .revert = revert,
        .columns = TREE_COLUMNS,
        .state_size = sizeof(memo),
        .counted = {[COUNT_GIVEN] = settings->reverse ? NULL : "orders given"},
    };
    if (options->format == CONLLU)
        return filter_run(&f, settings, options);
    cli_settings unverified = *settings;
    unverified.verify = false;
    f.emit = emit;
    f.columns |= COLUMN(CONLLU_FORM);
    f.counted[COUNT_DISCONTINUOUS] = "trees discontinuous";
    f.counted[COUNT_UNRESTORED] = options->verify ? "sentences not restored" : NULL;
    return filter_run(&f, &unverified, options);
}

typedef struct {
    const export_options *options;
    const char *file;
    memo traits;
    svg_page page;
    buffer columns; /* in force in CoNLL-U output */
    uint64_t counts[EXPORT_COUNTS];
    bool noted_once;
    bool warned_of_treeless;
} turns;

static void note_at_once(void *listener, note_kind kind, const conllu_sentence *sentence,
                         size_t line, const char *text)
{
    turns *t = listener;
    if (kind != NOTE_ONCE || !t->noted_once)
        diag_warning(place_of(t->file, sentence, line), "%s", text);
    t->noted_once |= kind == NOTE_ONCE;
}

static conllu_status write_sentence(turns *t, buffer *out, const conllu_sentence *sentence)
{
    conllu_span columns = declared_columns(sentence);
    if (!span_equal(columns, buffer_span(&t->columns)) &&
        !conllu_sentence_comment(sentence, "global.columns", NULL, NULL))
        declare_columns(out, columns);
    t->columns.size = 0;
    buffer_add(&t->columns, columns);
    buffer_add_sentence(out, sentence);
    return t->columns.failed ? CONLLU_NO_MEMORY : CONLLU_OK;
}

static conllu_status show(void *context, gallery *g, subject s, workspace *work)
{
    turns *t = context;
    t->file = s.file;
    exporter e = {t->options, &t->traits, work, t->counts, &g->pending, &t->page, note_at_once, t};
    bool writes_trees = t->options->format != CONLLU;
    conllu_status status = CONLLU_OK;
    if (conllu_sentence_has_tree(s.sentence)) {
        status = writes_trees ? export_tree(&e, s.sentence) : export_order(&e, s.sentence);
    } else if (!t->warned_of_treeless) {
        diag_warning(place_of(s.file, s.sentence, 0),
                     "sentences with no tree (HEAD is _) are %s; this is the first",
                     writes_trees ? "left out" : "copied unchanged");
        t->warned_of_treeless = true;
    }
    return status != CONLLU_OK || writes_trees ? status
                                               : write_sentence(t, &g->pending, s.sentence);
}

static void frame(void *context, buffer *start, buffer *end)
{
    svg_add_frame(&((const turns *)context)->page, start, end);
}

exit_status run_in_turn(const export_options *options, const char **picks, size_t pick_count,
                        const cli_settings *settings)
{
    turns t = {.options = options};
    selection_plan plan = {NULL,
                           picks,
                           pick_count,
                           is_picture(options->format) ? "drawn" : "picked",
                           &t,
                           show,
                           options->format == SVG ? frame : NULL};
    exit_status status = selection_run(&plan, settings);
    svg_page_free(&t.page);
    buffer_free(&t.columns);
    return status;
}
