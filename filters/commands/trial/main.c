/* conllu-trial: train a parser on a treebank as it is and as converted, and compare the two. */
#include "commands/trial/trial.h"
#include "driver/operands.h"
#include "driver/output.h"
#include "models/stages.h"

static bool take_seed(void *field, const cli_option *option, const char *value)
{
    return value[0] ? option_number(option, value, field) : cli_misuse("--seed needs a value");
}

static const cli_option options[] = {
    {"convert", "COMMAND", "converters, joined by | (default: conllu-funchead)",
     OPTION_FIELD(trial, plan, plan_take_conversion)},
    {"vote", "[=N]", "try a vote of 3, 5 or 7 parsers, or of those given",
     OPTION_FIELD(trial, plan, plan_take_vote), .since = RELEASE_1_1},
    {"train-cmd", "COMMAND", "reads trees and writes the file $MODEL",
     OPTION_FIELD(trial, plan.train_command, plan_take_command)},
    {"parse-cmd", "COMMAND", "reads sentences and prints them, parsed by $MODEL",
     OPTION_FIELD(trial, plan.parse_command, plan_take_command)},
    {"heldout", "FILE", "trees to score each epoch on; $HELDOUT", OPTION_TEXT(trial, plan.heldout),
     .since = RELEASE_1_2},
    {"punct", NULL, "score punctuation too", OPTION_FLAG(trial, punct)},
    {"seed", "N", "seed for training and the bootstrap (default: 1)",
     OPTION_FIELD(trial, plan.seed, take_seed), .most = UINT64_MAX},
    {0},
};

static bool settle(plan *p, const cli_settings *settings)
{
    if (!operands_fit(settings, 2, 2, "two files, TRAIN and TEST") ||
        !operands_spare_stdin(settings, p->heldout))
        return false;
    if (p->conversion_count == 0 && !p->vote)
        p->conversions[p->conversion_count++] = "conllu-funchead";
    p->recipe.seeds[p->recipe.count++] = p->seed; /* the plain parser */
    return plan_voters(p);
}

static exit_status run(const trial *t, const cli_settings *settings)
{
    output out; /* opened now, so as not to find out after training that it cannot be written */
    if (!cli_report(settings, true) || !output_open(&out, settings->output))
        return EXIT_TROUBLE;
    buffer report = {0};
    uint64_t counts[2] = {0, 0};
    exit_status status = trial_run(t, settings, &report, counts);
    output_flush(&out, &report);
    buffer_free(&report);
    status = output_close(&out, status);
    if (settings->verbose && status != EXIT_TROUBLE)
        diag_error(NOWHERE, "%ju sentences to train on, %ju to test on", (uintmax_t)counts[0],
                   (uintmax_t)counts[1]);
    return status;
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-trial",
        .operands = "TRAIN TEST",
        .summary = "Does a conversion help a parser? Train with and without it, and compare.",
        .example = "conllu-trial --vote train.conllu test.conllu",
        .shared = CLI_TABLE,
        .options = options,
    };
    trial t = {.plan.seed = 1};
    cli_settings settings;
    exit_status status;
    if (!cli_parse(&command, argc, argv, &t, &settings, &status))
        return (int)status;
    stages_find_commands(argv[0]);
    status = settle(&t.plan, &settings) ? run(&t, &settings) : EXIT_TROUBLE;
    recipe_free(&t.plan.recipe);
    return (int)status;
}
