/* conllu-root: add a dummy root, and take it out again. */
#include "algorithms/tree/marks.h"
#include "algorithms/tree/root.h"
#include "driver/filter.h"

enum { KEY_LAST = CLI_FIRST_KEY, KEY_FIRST };
enum { ONCE_NO_DUMMY };

static const cli_option options[] = {
    {"last", KEY_LAST, NULL, "put the dummy root after the words (default)"},
    {"first", KEY_FIRST, NULL, "put it before them, and renumber"},
    {0},
};

static bool take(void *side, const cli_option *option, const char *value)
{
    (void)value;
    *(root_side *)side = option->key == KEY_FIRST ? ROOT_FIRST : ROOT_LAST;
    return true;
}

static conllu_status convert(job *j, conllu_sentence *sentence)
{
    return root_add(&j->work, sentence, *(const root_side *)j->config);
}

static conllu_status revert(job *j, conllu_sentence *sentence)
{
    conllu_id dummy = dummy_root_named(sentence, CONLLU_DUMMY_FORM);
    if (dummy)
        return root_remove(&j->work, sentence, dummy);
    job_warning_once(j, ONCE_NO_DUMMY, place_of(j->file, sentence, 0),
                     "sentences with no dummy root are copied unchanged; this is the first");
    return CONLLU_OK;
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-root",
        .operands = "[FILE]...",
        .summary = "Add a dummy root as the last or first word, and take it out again.",
        .example = "conllu-root --last train.conllu | conllu-root -r | cmp - train.conllu",
        .shared = CLI_REVERSE | CLI_VERIFY,
        .options = options,
        .take = take,
    };
    static const filter converter = {
        .convert = convert,
        .revert = revert,
        .columns = TREE_COLUMNS | COLUMN(CONLLU_FORM),
        .takes_treeless = true,
    };
    root_side side = ROOT_LAST;
    return filter_main(&command, &converter, &side, argc, argv);
}
