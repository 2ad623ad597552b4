/* conllu-trial: train a parser on a treebank as it is and as converted, and compare the two. */
#include "commands/trial/stages.h"
#include "commands/trial/trial.h"
#include "driver/operands.h"
#include "driver/output.h"

#include <stdlib.h>

enum { KEY_CONVERT = CLI_FIRST_KEY, KEY_TRAIN, KEY_PARSE, KEY_PUNCT, KEY_SEED };
enum { KEY_VOTE = CLI_LATER_KEY };

static const cli_option options[] = {
    {"convert", KEY_CONVERT, "COMMAND", "converters, joined by | (default: conllu-funchead)"},
    {"vote", KEY_VOTE, NULL, "try a vote of three conversions, or of those given"},
    {"train-cmd", KEY_TRAIN, "COMMAND", "reads trees and writes the file $MODEL"},
    {"parse-cmd", KEY_PARSE, "COMMAND", "reads sentences and prints them, parsed by $MODEL"},
    {"punct", KEY_PUNCT, NULL, "score punctuation too"},
    {"seed", KEY_SEED, "N", "seed for training and the bootstrap (default: 1)"},
    {0},
};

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

static bool take(void *config, const cli_option *option, const char *value)
{
    trial *t = config;
    if (option->value && value[0] == '\0')
        return cli_misuse("--%s needs a value", option->name);
    switch (option->key) {
    case KEY_CONVERT:
        return add_conversion(t, value);
    case KEY_SEED:
        return cli_number(option, value, 0, UINT64_MAX, &t->seed);
    case KEY_TRAIN:
        t->train_command = value;
        break;
    case KEY_PARSE:
        t->parse_command = value;
        break;
    case KEY_PUNCT:
        t->punct = true;
        break;
    default:
        t->vote = true;
    }
    return true;
}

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
        .take = take,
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
