/* conllu-lift: make trees projective, and back. */
#include "algorithms/projectivity/lift.h"
#include "driver/filter.h"

enum { LIFTED, INDEXED, UNMATCHED };

typedef struct {
    bool no_index;
} config;

static const cli_option options[] = {
    {"no-index", NULL, "no numbers in marks: fewer labels, a few trees lost",
     OPTION_FLAG(config, no_index)},
    {0},
};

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
    const config *c = j->config;
    return count(j, &counts, lift_forward(&j->work, sentence, !c->no_index, &counts));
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
    };
    config c = {0};
    cli_settings settings;
    exit_status status;
    if (!cli_parse(&command, argc, argv, &c, &settings, &status))
        return (int)status;
    const filter converter = {
        .convert = convert,
        .revert = revert,
        .columns = TREE_COLUMNS,
        .counted = {[LIFTED] = "words marked",
                    [INDEXED] = "marks with a number",
                    [UNMATCHED] = settings.reverse ? "marks unmatched" : NULL},
    };
    return (int)filter_run(&converter, &settings, &c);
}
