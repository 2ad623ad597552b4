#include "commands/trial/intake.h"

#include "algorithms/tree/marks.h"
#include "driver/filter.h"

enum { SENTENCES, TREES };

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
    const intake *in = j->config;
    conllu_status status = CONLLU_OK;
    j->counts[SENTENCES]++;
    j->counts[TREES] += conllu_sentence_has_tree(sentence);
    /* conllu-merge labels the parser's root so, whatever the treebank calls it. */
    for (conllu_id id = conllu_sentence_words(sentence); id > 0 && status == CONLLU_OK; id--)
        if (in->is_gold && conllu_sentence_heads(sentence)[id] == 0)
            status = conllu_word_set_field(sentence, id, CONLLU_DEPREL, span_of("root"));
    /* The one comment of ours that would tell a parser of the gold tree. */
    if (status == CONLLU_OK)
        status = conllu_sentence_set_comment(sentence, CATENA_KEY, (conllu_span){NULL, 0});
    if (in->settings->layout)
        add_ten_columns(&j->out, sentence);
    else
        job_write(j, sentence);
    return status;
}

static void refuse_nothing(filter_totals *totals)
{
    const intake *in = totals->config;
    place where = {totals->file, 0, NULL};
    if (totals->counts[SENTENCES] == 0)
        diag_error(where, "there are no sentences");
    else if (totals->counts[TREES] == 0)
        diag_error(where, "there are no trees to %s (HEAD is _)",
                   in->is_gold ? "score against" : "train on");
    else
        return;
    totals->status = EXIT_TROUBLE;
}

exit_status intake_run(const void *context)
{
    /* It does not pass for CoNLL-U, so malformed sentences are left out: no parser could use one.
     */
    static const filter copier = {
        .emit = copy,
        .columns = COLUMN(CONLLU_FORM) | TREE_COLUMNS,
        .takes_treeless = true,
        .end_input = refuse_nothing,
    };
    intake in = *(const intake *)context;
    cli_settings settings = *in.settings;
    settings.operands += in.operand;
    settings.operand_count = 1;
    settings.output = NULL;
    settings.verbose = false;
    return filter_run(&copier, &settings, &in);
}
