/* conllu-funchead: content heads to function heads, and back. */
#include "algorithms/heads/funchead.h"
#include "driver/filter.h"

enum { KEY_TARGETS = CLI_FIRST_KEY, KEY_PAPER };
enum { MOVED, MARKED };

static const cli_option options[] = {
    {"targets", KEY_TARGETS, "LIST", "function words, as ADP:case,AUX:aux; +LIST adds"},
    {"paper", KEY_PAPER, NULL, "the paper's algorithm to the letter, with no marks"},
    {0},
};

static bool take(void *config, const cli_option *option, const char *value)
{
    target_set *targets = config;
    if (option->key == KEY_PAPER) {
        targets->exact = true;
        return true;
    }
    const char *problem = targets_parse(targets, value);
    return !problem || cli_misuse("--targets=%s: %s", quoted(span_of(value)).text, problem);
}

static conllu_status apply(job *j, conllu_sentence *sentence,
                           conllu_status (*conversion)(funchead *, workspace *, conllu_sentence *))
{
    funchead *f = j->state;
    f->targets = j->config;
    conllu_status status = conversion(f, &j->work, sentence);
    j->counts[MOVED] += f->moved;
    j->counts[MARKED] += f->marked;
    return status;
}

static conllu_status convert(job *j, conllu_sentence *sentence)
{
    const target_set *targets = j->config;
    return apply(j, sentence, targets->exact ? funchead_paper : funchead_forward);
}

static conllu_status revert(job *j, conllu_sentence *sentence)
{
    return apply(j, sentence, funchead_reverse);
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-funchead",
        .operands = "[FILE]...",
        .summary = "Make function words the heads of their content words, and back.",
        .example = "conllu-funchead train.conllu | conllu-funchead -r | cmp - train.conllu",
        .shared = CLI_REVERSE | CLI_VERIFY,
        .options = options,
        .take = take,
    };
    static const filter converter = {
        .convert = convert,
        .revert = revert,
        .columns = TREE_COLUMNS | COLUMN(CONLLU_UPOS),
        .state_size = sizeof(funchead),
        .counted = {[MOVED] = "words moved", [MARKED] = "words marked"},
    };
    target_set targets = {0};
    targets_parse(&targets, DEFAULT_TARGETS);
    return filter_main(&command, &converter, &targets, argc, argv);
}
