/* conllu-root: add a dummy root, and take it out again. */
#include "algorithms/references/references.h"
#include "algorithms/tree/dummy.h"
#include "algorithms/tree/one_root.h"
#include "driver/filter.h"
#include "models/conversion.h"

enum { ONCE_NO_DUMMY, ONCE_MISC, ONCE_ROOTS };
#define UNCHANGED "sentences with no dummy root are copied unchanged; this is the first"

static conllu_status convert(job *j, conllu_sentence *sentence)
{
    const conversion *c = j->config;
    size_t line;
    const char *item =
        c->root.side == ROOT_FIRST ? sentence_misc_with_ids(sentence, false, &line) : NULL;
    if (item)
        job_warning_once(j, ONCE_MISC, place_of(j->file, sentence, line), MISC_IDS_WARNING, item);
    return conversion_apply(c, false, j->state, &j->work, sentence);
}

static conllu_status revert(job *j, conllu_sentence *sentence)
{
    conversion_state *state = j->state;
    conllu_status status = conversion_apply(j->config, true, state, &j->work, sentence);
    root_removal removal = state->removal;
    j->omit = removal == ROOT_NOTHING_LEFT;
    if (removal == ROOT_NO_DUMMY)
        job_warning_once(j, ONCE_NO_DUMMY, place_of(j->file, sentence, 0), UNCHANGED);
    if (removal == ROOT_OTHER_FORM)
        job_warning_once(
            j, ONCE_NO_DUMMY, place_of(j->file, sentence, 0),
            UNCHANGED ", and it seems to need --form=%s",
            quoted(conllu_word_field(sentence, dummy_root(sentence), CONLLU_FORM)).text);
    return status;
}

/* For -r alone, as --verify does not write what it reverts. */
static conllu_status revert_and_warn(job *j, conllu_sentence *sentence)
{
    conllu_status status = revert(j, sentence);
    if (status == CONLLU_OK && !j->omit && count_roots(sentence) > 1)
        job_warning_once(j, ONCE_ROOTS, place_of(j->file, sentence, 0),
                         "sentences come out with several roots, which the official scorer "
                         "refuses; conllu-merge leaves one; this is the first");
    return status;
}

int main(int argc, char **argv)
{
    conversion c;
    conversion_start(&c, CONVERT_ROOT);
    const cli_command command = {
        .name = "conllu-root",
        .operands = "[FILE]...",
        .summary = "Add a dummy root as the last or first word, and take it out again.",
        .example = "conllu-root --last train.conllu | conllu-root -r | cmp - train.conllu",
        .shared = CLI_REVERSE | CLI_VERIFY,
        .options = converters[c.id].options,
    };
    cli_settings settings = cli_parse(&command, argc, argv, &c);
    const filter steps = {
        .convert = convert,
        .revert = settings.reverse ? revert_and_warn : revert,
        .columns = TREE_COLUMNS | COLUMN(CONLLU_FORM),
        .takes_treeless = true,
        .state_size = sizeof(conversion_state),
    };
    return (int)filter_run(&steps, &settings, &c);
}
