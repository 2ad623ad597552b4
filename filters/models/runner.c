#include "models/runner.h"

#include "driver/cpus.h"

#include <stdlib.h>

static size_t width_of(const plan *p, const cli_settings *settings)
{
    enum { BYTES_A_PARSER = 1 << 30 }; /* the built-in parser's weights take up to 650 MB */
    size_t most = usable_memory() / BYTES_A_PARSER;
    /* Another parser may need the whole machine, or a file of a fixed name, so it takes -j to run
     * two of it at once. */
    if (p->train_command || p->parse_command)
        most = settings->jobs_given ? settings->jobs : 1;
    most = most < settings->jobs ? most : settings->jobs;
    return most > p->recipe.count ? p->recipe.count : most > 0 ? most : 1;
}

bool runner_open(runner *r, const char *parent)
{
    r->width = width_of(r->plan, r->settings);
    for (size_t i = 0; i < r->plan->recipe.count; i++) {
        r->tracks[i].name = short_text_of("voter%zu", i + 1);
        r->tracks[i].seed = r->plan->recipe.seeds[i];
    }
    short_text jobs = short_text_of("%zu", r->settings->jobs);
    if (setenv("JOBS", r->settings->jobs_given ? jobs.text : "", 1) != 0)
        return diag_no_memory() == EXIT_FINE;
    return folder_open(&r->folder, parent);
}

exit_status runner_close(runner *r)
{
    exit_status status = EXIT_FINE;
    for (size_t i = 0; i < r->plan->recipe.count; i++) {
        status = exit_worse(status, r->tracks[i].finding);
        track_free(&r->tracks[i]);
    }
    folder_close(&r->folder);
    return status;
}

bool runner_go(runner *r)
{
    return tracks_run(&r->folder, r->tracks, r->plan->recipe.count, r->width, r->settings->quiet);
}

exit_status runner_take_training_sets(runner *r, const char *const *paths, size_t count)
{
    const folder *f = &r->folder;
    exit_status status = intake(f, "plain.train", INTAKE_TRAINING, *r->settings, paths, count);
    if (status == EXIT_TROUBLE || !r->plan->heldout)
        return status;
    return exit_worse(
        status, intake(f, "plain.heldout", INTAKE_TRAINING, *r->settings, &r->plan->heldout, 1));
}

/* A chain that has its steps needs no shell. In any other, each converter is a stage of its own, so
 * that none fails unseen. */
static void add_chain(track *t, const chain *c, stage whole, bool back)
{
    stage s = whole;
    if (c->steps && c->count > 0) {
        s.steps = c;
        s.back = back;
        track_add(t, s, "%.*s", (int)c->text.size, c->text.data);
    }
    for (size_t i = 0; !c->steps && i < c->count; i++, s.from = s.to) {
        s.to = i + 1 < c->count ? short_text_of("%s.step%zu", t->name.text, i % 2) : whole.to;
        conllu_span command = chain_converter(c, back ? c->count - 1 - i : i);
        track_add(t, s, "%.*s%s", (int)command.size, command.data, back ? " -r" : "");
    }
}

static short_text file_of(const track *t, const char *part)
{
    return short_text_of("%s.%s", t->name.text, part);
}

/* A set as the voter's parser gets it. */
static short_text set_of(const runner *r, size_t index, const char *set)
{
    return r->plan->recipe.conversions[index].count > 0 ? file_of(&r->tracks[index], set)
                                                        : short_text_of("plain.%s", set);
}

static bool convert_set(runner *r, const char *set)
{
    for (size_t i = 0; i < r->plan->recipe.count; i++)
        add_chain(&r->tracks[i], &r->plan->recipe.conversions[i],
                  (stage){STAGE_USERS, short_text_of("converting the %s set", set),
                          short_text_of("plain.%s", set), .to = set_of(r, i, set)},
                  false);
    return runner_go(r);
}

bool runner_convert_training_sets(runner *r)
{
    if (!convert_set(r, "train"))
        return false;
    for (size_t i = 0; i < r->plan->recipe.count; i++) {
        const buffer *text = &r->plan->recipe.conversions[i].text;
        if (text->size > 0 &&
            folder_files_equal(&r->folder, "plain.train", set_of(r, i, "train").text))
            diag_warning(NOWHERE, "the conversion '%.*s' changed nothing in the training set",
                         (int)text->size, text->data);
        if (r->plan->heldout)
            r->tracks[i].heldout = set_of(r, i, "heldout");
    }
    return !r->plan->heldout || convert_set(r, "heldout");
}

bool runner_convert_test_set(runner *r, const char *from, const char *layout)
{
    file_path path = folder_file(&r->folder, from);
    cli_settings settings = {.layout = layout, .jobs = 1};
    return intake(&r->folder, "plain.test", INTAKE_TEXT, settings, &(const char *){path.text}, 1) !=
               EXIT_TROUBLE &&
           convert_set(r, "test");
}

void runner_add_training(runner *r, size_t index)
{
    const plan *p = r->plan;
    track *t = &r->tracks[index];
    stage train = {p->train_command ? STAGE_USERS : STAGE_NAMED,
                   short_text_of("training on the %s trees", t->name.text),
                   set_of(r, index, "train"), .to = file_of(t, "discarded")};
    if (p->train_command)
        track_add(t, train, "%s", p->train_command);
    else
        track_add(t, train, "conllu-train -q --seed=\"$SEED\" -j%zu%s%s%s -o \"$MODEL\"",
                  r->settings->jobs / r->width,
                  p->epochs > 0 ? short_text_of(" --epochs=%u", p->epochs).text : "",
                  p->beam > 0 ? short_text_of(" --beam=%u", p->beam).text : "",
                  p->heldout ? " --heldout=\"$HELDOUT\"" : "");
}

void runner_add_parsing(runner *r, size_t index)
{
    track *t = &r->tracks[index];
    const chain *c = &r->plan->recipe.conversions[index];
    stage parse = {STAGE_USERS, short_text_of("parsing with the %s model", t->name.text),
                   set_of(r, index, "test"), .to = file_of(t, "output")};
    if (r->plan->parse_command)
        track_add(t, parse, "%s", r->plan->parse_command);
    else
        track_add(t, parse, "conllu-parse -j%zu \"$MODEL\"", r->settings->jobs / r->width);

    /* The parser's own input gives back what it dropped, such as tags that a converter reads. */
    stage merge = {STAGE_HEARD, short_text_of("merging the %s parse", t->name.text), parse.to,
                   .to = c->count > 0 ? file_of(t, "merged") : t->name,
                   .may_find = !on_error_stops(r->settings->on_error)};
    track_add(t, merge, "conllu-merge%s --into=%s", merge.may_find ? " --on-error=pass" : "",
              parse.from.text);
    if (c->count == 0)
        return;
    stage back = {STAGE_USERS, {"converting back"}, merge.to, .to = file_of(t, "back")};
    add_chain(t, c, back, true);
    /* A dummy root may leave several roots. */
    track_add(t, (stage){STAGE_QUIET, {"merging what was converted back"}, back.to, .to = t->name},
              "conllu-merge --into=plain.test");
}
