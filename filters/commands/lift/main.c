/* conllu-lift: make trees projective, and back. */
#include "algorithms/projectivity/lift.h"
#include "driver/filter.h"

enum { KEY_NO_INDEX = CLI_FIRST_KEY };
enum { LIFTED, INDEXED, UNMATCHED };

static const cli_option options[] = {
    {"no-index", KEY_NO_INDEX, NULL, "no numbers in marks: fewer labels, a few trees lost"},
    {0},
};

static bool take(void *index, const cli_option *option, const char *value)
{
    (void)option, (void)value;
    *(bool *)index = false;
    return true;
}

static conllu_status count(job *j, const lift_counts *counts, conllu_status status)
{
    j->counts[LIFTED] += counts->lifted;
    j->counts[INDEXED] += counts->indexed;
    j->counts[UNMATCHED] += counts->unmatched;
    return status;
}

static conllu_status convert(job *j, conllu_sentence *sentence)
{
    lift_counts counts = {0};
    return count(j, &counts, lift_forward(&j->work, sentence, *(const bool *)j->config, &counts));
}

static conllu_status revert(job *j, conllu_sentence *sentence)
{
    lift_counts counts = {0};
    return count(j, &counts, lift_reverse(&j->work, sentence, &counts));
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-lift",
        .operands = "[FILE]...",
        .summary = "Make trees projective by lifting arcs, and back.",
        .example = "conllu-lift train.conllu | conllu-lift -r | cmp - train.conllu",
        .shared = CLI_REVERSE | CLI_VERIFY,
        .options = options,
        .take = take,
    };
    bool index = true;
    cli_settings settings;
    exit_status status;
    if (!cli_parse(&command, argc, argv, &index, &settings, &status))
        return (int)status;
    const filter converter = {
        .convert = convert,
        .revert = revert,
        .columns = TREE_COLUMNS,
        .counted = {[LIFTED] = "words marked",
                    [INDEXED] = "marks with a number",
                    [UNMATCHED] = settings.reverse ? "marks unmatched" : NULL},
    };
    return (int)filter_run(&converter, &settings, &index);
}
