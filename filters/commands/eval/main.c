/* conllu-eval: score a system's output as the CoNLL 2018 scorer does, or compare two. */
#include "commands/eval/eval.h"
#include "driver/operands.h"
#include "driver/output.h"

static const cli_option options[] = {
    {"no-punct", NULL, "leave out words whose gold UPOS is PUNCT",
     OPTION_FLAG(evaluation, options.no_punct)},
    {"where", "CONDITION", "score only such gold words: 'distance>6'",
     OPTION_PARSED(evaluation, where, query_add_condition), .since = RELEASE_1_2},
    {"by-label", NULL, "a row for each DEPREL, in place of the metrics",
     OPTION_FLAG(evaluation, options.by_label)},
    {"subtypes", NULL, "compare the whole DEPREL, as SUD needs",
     OPTION_FLAG(evaluation, options.subtypes), .since = RELEASE_1_1},
    {"enhanced", NULL, "also score DEPS: ELAS and EULAS", OPTION_FLAG(evaluation, options.enhanced),
     .since = RELEASE_1_1},
    {"seed", "N", "for the bootstrap of two systems (default: 1)",
     OPTION_NUMBER(evaluation, bootstrap.seed, 0, UINT64_MAX)},
    {"samples", "N", "how many it draws (default: 10000)",
     OPTION_NUMBER(evaluation, bootstrap.samples, 100, 1000000)},
    {0},
};

static void show_progress(size_t done, size_t samples)
{
    diag_progress("bootstrap: %zu of %zu samples", done, samples);
}

static exit_status run(evaluation *e, const cli_settings *settings)
{
    output out;
    if (!output_open(&out, settings->output))
        return EXIT_TROUBLE;
    buffer table = {0};
    exit_status status = evaluation_run(e, settings);
    if (status != EXIT_TROUBLE)
        status = exit_worse(status, evaluation_report(e, &table));
    if (status != EXIT_TROUBLE)
        output_flush(&out, &table);
    buffer_free(&table);
    return output_close(&out, status);
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-eval",
        .operands = "GOLD SYSTEM [SYSTEM2]",
        .summary = "Score a system's output as the CoNLL 2018 scorer does, or compare two.",
        .example = "conllu-funchead -r parsed.conllu | conllu-eval gold.conllu -",
        .shared = CLI_TABLE,
        .options = options,
    };
    evaluation e = {.bootstrap = {.seed = 1, .samples = 10000, .progress = show_progress}};
    cli_settings settings = cli_parse(&command, argc, argv, &e);
    operands_fit(&settings, 2, 1 + MOST_SYSTEMS, "a gold file and one or two system files");
    cli_report(&settings, true);
    exit_status status = run(&e, &settings);
    if (settings.verbose && status != EXIT_TROUBLE)
        diag_error(NOWHERE, "%zu sentences, %ju words", e.tallies[0].sentences, (uintmax_t)e.words);
    symbols_free(&e.labels);
    for (size_t i = 0; i < MOST_SYSTEMS; i++)
        tally_free(&e.tallies[i]);
    query_free(&e.where);
    return (int)status;
}
