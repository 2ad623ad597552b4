/* conllu-root: add a dummy root, and take it out again. */
#include "algorithms/references/misc_ids.h"
#include "algorithms/tree/dummy.h"
#include "algorithms/tree/root.h"
#include "base/utf8.h"
#include "driver/filter.h"

enum { ONCE_NO_DUMMY, ONCE_MISC };
#define UNCHANGED "sentences with no dummy root are copied unchanged; this is the first"

static bool take_form(void *field, const cli_option *option, const char *value)
{
    option_take_text(field, option, value);
    return (value[0] && strcmp(value, "_") != 0 && !strchr(value, ' ') &&
            utf8_is_storable(span_of(value), false)) ||
           cli_misuse("--form takes one word of UTF-8, not '%s'", quoted(span_of(value)).text);
}

static const cli_option options[] = {
    {"last", NULL, "put the dummy root after the words (default)",
     OPTION_SET(root_options, side, ROOT_LAST)},
    {"first", NULL, "put it before them, and renumber", OPTION_SET(root_options, side, ROOT_FIRST)},
    {"form", "WORD", "its FORM (default: " CONLLU_DUMMY_FORM ")",
     OPTION_FIELD(root_options, form, take_form), .since = RELEASE_1_1},
    {0},
};

static conllu_status convert(job *j, conllu_sentence *sentence)
{
    const root_options *root = j->config;
    size_t line;
    const char *item = root->side == ROOT_FIRST ? sentence_misc_with_ids(sentence, &line) : NULL;
    if (item)
        job_warning_once(j, ONCE_MISC, place_of(j->file, sentence, line), MISC_IDS_WARNING, item);
    return root_add(&j->work, sentence, root);
}

static conllu_status revert(job *j, conllu_sentence *sentence)
{
    root_removal removal;
    conllu_status status = root_remove(&j->work, sentence, j->config, &removal);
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

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-root",
        .operands = "[FILE]...",
        .summary = "Add a dummy root as the last or first word, and take it out again.",
        .example = "conllu-root --last train.conllu | conllu-root -r | cmp - train.conllu",
        .shared = CLI_REVERSE | CLI_VERIFY,
        .options = options,
    };
    static const filter converter = {
        .convert = convert,
        .revert = revert,
        .columns = TREE_COLUMNS | COLUMN(CONLLU_FORM),
        .takes_treeless = true,
    };
    root_options root = {ROOT_LAST, CONLLU_DUMMY_FORM};
    return filter_main(&command, &converter, &root, argc, argv);
}
