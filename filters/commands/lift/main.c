/* conllu-lift: make trees projective, and back. */
#include "driver/filter.h"
#include "models/conversion.h"

enum { LIFTED, INDEXED, UNMATCHED };

static conllu_status convert(job *j, conllu_sentence *sentence)
{
    lift_counts counts = {0};
    conllu_status status = conversion_lift(j->config, j->reverts, &counts, &j->work, sentence);
    j->counts[LIFTED] += counts.lifted;
    j->counts[INDEXED] += counts.indexed;
    j->counts[UNMATCHED] += counts.unmatched;
    return status;
}

int main(int argc, char **argv)
{
    conversion c;
    conversion_start(&c, CONVERT_LIFT);
    const cli_command command = {
        .name = "conllu-lift",
        .operands = "[FILE]...",
        .summary = "Make trees projective by lifting arcs, and back.",
        .example = "conllu-lift train.conllu | conllu-lift -r | cmp - train.conllu",
        .shared = CLI_REVERSE | CLI_VERIFY,
        .options = converters[c.id].options,
    };
    cli_settings settings = cli_parse(&command, argc, argv, &c);
    const filter steps = {
        .convert = convert,
        .revert = convert,
        .columns = TREE_COLUMNS,
        .counted = {[LIFTED] = "words marked",
                    [INDEXED] = "marks with a number",
                    [UNMATCHED] = settings.reverse ? "marks unmatched" : NULL},
    };
    return (int)filter_run(&steps, &settings, &c);
}
