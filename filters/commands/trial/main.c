/* conllu-trial: train, parse and score. The first parser of the recipe is the plain one, and it is
 * compared with the second, or with the vote of all the others. */
#include "commands/trial/report.h"
#include "driver/operands.h"
#include "driver/output.h"
#include "models/runner.h"

typedef struct {
    plan plan;
    bool punct;
} trial;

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
     OPTION_NUMBER(trial, plan.seed, 0, UINT64_MAX)},
    {0},
};

static bool settle(plan *p, const cli_settings *settings)
{
    operands_fit(settings, 2, 2, "two files, TRAIN and TEST");
    operands_spare_stdin(settings, p->heldout);
    if (p->conversion_count == 0 && !p->vote)
        p->conversions[p->conversion_count++] = "conllu-funchead";
    p->recipe.seeds[p->recipe.count++] = p->seed; /* the plain parser */
    return plan_voters(p);
}

/* A voter with no conversion is the plain parser, which is trained only once. */
static bool repeats_plain(const runner *r, size_t index)
{
    return index > 0 && r->plan->recipe.conversions[index].count == 0;
}

static bool train_and_parse(runner *r)
{
    for (size_t i = 0; i < r->plan->recipe.count; i++) {
        track *arm = &r->tracks[i];
        arm->name = i > 0 && r->plan->vote ? short_text_of("voter%zu", i)
                                           : short_text_of(i == 0 ? "plain" : "converted");
        arm->model = path_of("%s/%s.model", r->folder.path, arm->name.text);
    }
    if (!runner_convert_training_sets(r) || !runner_convert_test_set(r, "gold", NULL))
        return false;
    for (size_t i = 0; i < r->plan->recipe.count; i++) {
        if (repeats_plain(r, i))
            continue;
        runner_add_training(r, i);
        runner_add_parsing(r, i);
    }
    return runner_go(r);
}

static void add_vote(const runner *r, track *last)
{
    buffer voters = {0};
    for (size_t i = 1; i < r->plan->recipe.count; i++)
        buffer_printf(&voters, " %s", r->tracks[repeats_plain(r, i) ? 0 : i].name.text);
    track_add(last, (stage){STAGE_HEARD, {"voting"}, {"gold"}, .to = {"converted"}},
              "conllu-vote%.*s", (int)voters.size, buffer_span(&voters).data);
    last->commands.failed |= voters.failed;
    buffer_free(&voters);
}

/* Give a parse's roots the label that those of the gold file have been given. */
static bool label_roots(const runner *r, const char *name)
{
    file_path parse = folder_file(&r->folder, name);
    return intake(&r->folder, "labelled", INTAKE_GOLD, (cli_settings){.jobs = 1},
                  &(const char *){parse.text}, 1) == EXIT_FINE &&
           rename(folder_file(&r->folder, "labelled").text, parse.text) == 0;
}

static bool score(runner *r, bool punct, buffer *report)
{
    track *last = &r->tracks[0];
    if (r->plan->vote)
        add_vote(r, last);
    if (!runner_go(r) || !label_roots(r, "plain") || !label_roots(r, "converted"))
        return false;
    for (int by_label = 0; by_label <= 1; by_label++)
        track_add(last,
                  (stage){by_label ? STAGE_QUIET : STAGE_HEARD,
                          {"scoring"},
                          {"gold"},
                          .to = short_text_of(by_label ? "labels" : "metrics")},
                  "conllu-eval --seed=\"$SEED\"%s%s gold plain converted",
                  punct ? "" : " --no-punct", by_label ? " --by-label" : "");
    buffer metrics = {0};
    buffer labels = {0};
    bool fine = runner_go(r) &&
                read_file_end(folder_file(&r->folder, "metrics").text, SIZE_MAX, &metrics) &&
                read_file_end(folder_file(&r->folder, "labels").text, SIZE_MAX, &labels);
    if (fine)
        trial_report(report, buffer_span(&metrics), buffer_span(&labels));
    buffer_free(&metrics);
    buffer_free(&labels);
    return fine;
}

static exit_status run(const trial *t, const cli_settings *settings)
{
    output out; /* opened now, so as not to find out after training that it cannot be written */
    cli_report(settings, true);
    if (!output_open(&out, settings->output))
        return EXIT_TROUBLE;
    runner r = {&t->plan, .settings = settings};
    if (!runner_open(&r, NULL))
        return output_close(&out, EXIT_TROUBLE);
    buffer report = {0};
    exit_status status = runner_take_training_sets(&r, settings->operands, 1);
    if (status != EXIT_TROUBLE)
        status = exit_worse(
            status, intake(&r.folder, "gold", INTAKE_GOLD, *settings, settings->operands + 1, 1));
    if (status != EXIT_TROUBLE && !(train_and_parse(&r) && score(&r, t->punct, &report)))
        status = EXIT_TROUBLE;
    uint64_t trained = settings->verbose ? folder_count_sentences(&r.folder, "plain.train") : 0;
    uint64_t tested = settings->verbose ? folder_count_sentences(&r.folder, "gold") : 0;
    status = exit_worse(status, runner_close(&r));
    output_flush(&out, &report);
    buffer_free(&report);
    status = output_close(&out, status);
    if (settings->verbose && status != EXIT_TROUBLE)
        diag_error(NOWHERE, "%ju sentences to train on, %ju to test on", (uintmax_t)trained,
                   (uintmax_t)tested);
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
    cli_settings settings = cli_parse(&command, argc, argv, &t);
    stages_find_commands(argv[0]);
    exit_status status = settle(&t.plan, &settings) ? run(&t, &settings) : EXIT_TROUBLE;
    recipe_free(&t.plan.recipe);
    return (int)status;
}
