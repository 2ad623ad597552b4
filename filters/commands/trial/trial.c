#include "commands/trial/trial.h"

#include "commands/trial/report.h"
#include "models/intake.h"
#include "models/runner.h"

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

static bool score(runner *r, bool punct, buffer *report)
{
    track *last = &r->tracks[0];
    if (r->plan->vote)
        add_vote(r, last);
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

exit_status trial_run(const trial *t, const cli_settings *settings, buffer *report,
                      uint64_t counts[2])
{
    runner r = {&t->plan, .settings = settings};
    if (!runner_open(&r, NULL))
        return EXIT_TROUBLE;
    exit_status status = runner_take_training_sets(&r, settings->operands, 1);
    if (status != EXIT_TROUBLE)
        status = exit_worse(
            status, intake(&r.folder, "gold", INTAKE_GOLD, *settings, settings->operands + 1, 1));
    if (status != EXIT_TROUBLE && !(train_and_parse(&r) && score(&r, t->punct, report)))
        status = EXIT_TROUBLE;
    if (settings->verbose) {
        counts[0] = folder_count_sentences(&r.folder, "plain.train");
        counts[1] = folder_count_sentences(&r.folder, "gold");
    }
    runner_close(&r);
    return status;
}
