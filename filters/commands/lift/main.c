/* conllu-lift: make trees projective, and back. */
#include "driver/filter.h"
#include "models/conversion.h"

enum { LIFTED, INDEXED, UNMATCHED };

static conllu_status convert(job *j, conllu_sentence *sentence)
{
    conversion_state *state = j->state;
    conllu_status status = conversion_apply(j->config, j->reverts, state, &j->work, sentence);
    j->counts[LIFTED] += state->lifts.lifted;
    j->counts[INDEXED] += state->lifts.indexed;
    j->counts[UNMATCHED] += state->lifts.unmatched;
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
    cli_settings settings;
    exit_status status;
    if (!cli_parse(&command, argc, argv, &c, &settings, &status))
        return (int)status;
    const filter steps = {
        .convert = convert,
        .revert = convert,
        .columns = TREE_COLUMNS,
        .state_size = sizeof(conversion_state),
        .counted = {[LIFTED] = "words marked",
                    [INDEXED] = "marks with a number",
                    [UNMATCHED] = settings.reverse ? "marks unmatched" : NULL},
    };
    return (int)filter_run(&steps, &settings, &c);
}
