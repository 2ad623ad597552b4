/* conllu-trial: train a parser on a treebank as it is and as converted, and compare the two. */
#include "commands/trial/stages.h"
#include "commands/trial/trial.h"
#include "driver/operands.h"
#include "driver/output.h"

#include <stdlib.h>

static bool add_conversion(trial *t, const char *conversion)
{
    for (conllu_span rest = span_of(conversion); rest.data;)
        if (trial_next_converter(&rest).size == 0)
            return cli_misuse("--convert has an empty command or an open quote");
    if (t->conversion_count == MOST_CONVERSIONS)
        return cli_misuse("--convert may be given %d times at most", MOST_CONVERSIONS);
    t->conversions[t->conversion_count++] = conversion;
    return true;
}

static bool is_given(const cli_option *option, const char *value)
{
    return value[0] != '\0' || cli_misuse("--%s needs a value", option->name);
}

static bool take_conversion(void *config, const cli_option *option, const char *value)
{
    return is_given(option, value) && add_conversion(config, value);
}

static bool take_command(void *field, const cli_option *option, const char *value)
{
    return is_given(option, value) && option_take_text(field, option, value);
}

static bool take_seed(void *field, const cli_option *option, const char *value)
{
    return is_given(option, value) && option_number(option, value, field);
}

static const cli_option options[] = {
    {"convert", "COMMAND", "converters, joined by | (default: conllu-funchead)",
     OPTION_CALL(take_conversion)},
    {"vote", NULL, "try a vote of three conversions, or of those given", OPTION_FLAG(trial, vote),
     .since = RELEASE_1_1},
    {"train-cmd", "COMMAND", "reads trees and writes the file $MODEL",
     OPTION_FIELD(trial, train_command, take_command)},
    {"parse-cmd", "COMMAND", "reads sentences and prints them, parsed by $MODEL",
     OPTION_FIELD(trial, parse_command, take_command)},
    {"punct", NULL, "score punctuation too", OPTION_FLAG(trial, punct)},
    {"seed", "N", "seed for training and the bootstrap (default: 1)",
     OPTION_FIELD(trial, seed, take_seed), .most = UINT64_MAX},
    {0},
};

static bool settle(trial *t, const cli_settings *settings)
{
    if (!operands_fit(settings, 2, 2, "two files, TRAIN and TEST"))
        return false;
    if (t->vote && t->conversion_count == 1)
        return cli_misuse("--vote needs --convert twice or more, or not at all");
    if (t->conversion_count == 0) {
        if (t->vote) {
            add_conversion(t, "conllu-funchead --surface");
            add_conversion(t, "conllu-mirror");
        }
        add_conversion(t, "conllu-funchead");
    }
    /* Another parser may need the whole machine, or a file of a fixed name, so it takes -j to run
     * two of it at once. */
    size_t arms = 1 + (t->vote ? t->conversion_count : 1);
    bool alone = (t->train_command || t->parse_command) && !settings->jobs_given;
    size_t most = alone ? 1 : arms;
    t->width = settings->jobs < most ? settings->jobs : most;
    t->threads = settings->jobs > most ? settings->jobs / most : 1;
    short_text jobs =
        settings->jobs_given ? short_text_of("%zu", settings->jobs) : (short_text){""};
    if (setenv("SEED", short_text_of("%ju", (uintmax_t)t->seed).text, 1) == 0 &&
        setenv("JOBS", jobs.text, 1) == 0)
        return true;
    diag_no_memory();
    return false;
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
    trial t = {.seed = 1};
    cli_settings settings;
    exit_status status;
    if (!cli_parse(&command, argc, argv, &t, &settings, &status))
        return (int)status;
    output out; /* opened now, so as not to find out after training that it cannot be written */
    if (!settle(&t, &settings) || !cli_report(&settings, true) ||
        !output_open(&out, settings.output))
        return EXIT_TROUBLE;
    stages_find_commands(argv[0]);
    buffer report = {0};
    uint64_t counts[2] = {0, 0};
    status = trial_run(&t, &settings, &report, counts);
    output_flush(&out, &report);
    buffer_free(&report);
    status = output_close(&out, status);
    if (settings.verbose && status != EXIT_TROUBLE)
        diag_error(NOWHERE, "%ju sentences to train on, %ju to test on", (uintmax_t)counts[0],
                   (uintmax_t)counts[1]);
    return (int)status;
}
