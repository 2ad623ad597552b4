/* Reading the user's files, whatever their encoding and layout, into plain CoNLL-U for a parser. */
#include "models/runner.h"

#include "algorithms/prepare/strip.h"
#include "algorithms/tree/marks.h"
#include "algorithms/validate/placeholders.h"

enum { TREES };
enum { ONCE_PLACEHOLDERS };

typedef struct {
    intake_role role;
    cli_settings settings;
} request;

/* No parser would know the layout, which the file does not declare. */
static void add_ten_columns(buffer *out, const conllu_sentence *sentence)
{
    for (conllu_id id = 1; id <= conllu_sentence_words(sentence); id++) {
        buffer_add_number(out, id);
        for (conllu_column column = CONLLU_FORM; column < CONLLU_COLUMNS; column++) {
            buffer_add_char(out, '\t');
            buffer_add(out, conllu_word_field(sentence, id, column));
        }
        buffer_add_char(out, '\n');
    }
    buffer_add_char(out, '\n');
}

static conllu_status copy(job *j, conllu_sentence *sentence)
{
    const request *in = j->config;
    if (conllu_sentence_words(sentence) == 0) /* malformed */
        return CONLLU_OK;
    conllu_status status = in->role == INTAKE_TEXT ? strip_tree(&j->work, sentence) : CONLLU_OK;
    j->counts[TREES] += conllu_sentence_has_tree(sentence);
    if (in->role == INTAKE_TRAINING && sentence_has_placeholders(sentence))
        job_warning_once(j, ONCE_PLACEHOLDERS, place_of(j->file, sentence, 0),
                         PLACEHOLDERS_WARNING "; this is the first");
    /* A parser's root is right whatever it and the treebank call a root. */
    for (conllu_id id = conllu_sentence_words(sentence); id > 0 && status == CONLLU_OK; id--)
        if (in->role == INTAKE_GOLD && conllu_sentence_heads(sentence)[id] == 0)
            status = conllu_word_set_field(sentence, id, CONLLU_DEPREL, span_of("root"));
    /* The one comment of ours that would tell a parser of the gold tree. */
    if (status == CONLLU_OK)
        status = conllu_sentence_set_comment(sentence, CATENA_KEY, (conllu_span){NULL, 0});
    if (in->settings.layout)
        add_ten_columns(&j->out, sentence);
    else
        job_write(j, sentence);
    return status;
}

static void refuse_nothing(filter_totals *totals)
{
    const request *in = totals->config;
    place where = {in->settings.operand_count > 1 ? NULL : totals->file, 0, NULL};
    if (totals->read.sentences == 0)
        diag_error(where, "there are no sentences");
    else if (totals->counts[TREES] == 0)
        diag_error(where, "there are no trees to %s (HEAD is _)",
                   in->role == INTAKE_GOLD ? "score against" : "train on");
    else
        return;
    totals->status = EXIT_TROUBLE;
}

exit_status intake(const folder *f, const char *to, intake_role role, cli_settings settings,
                   const char *const *paths, size_t count)
{
    /* Without `emits_conllu`, malformed sentences are left out: no parser could use one. */
    const filter copier = {
        .emit = copy,
        .mode = role == INTAKE_TEXT ? INPUT_WORDS : INPUT_TREES,
        .columns = COLUMN(CONLLU_FORM) | TREE_COLUMNS,
        .takes_treeless = role != INTAKE_TRAINING,
        .takes_malformed = role == INTAKE_TEXT,
        .end = role == INTAKE_TEXT ? NULL : refuse_nothing,
    };
    settings.operands = paths;
    settings.operand_count = count;
    return stage_filter(f, &copier, settings, &(request){role, settings}, to);
}
