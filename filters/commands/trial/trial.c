#include "commands/trial/trial.h"

#include "commands/trial/intake.h"
#include "commands/trial/report.h"
#include "commands/trial/stages.h"

/* An arm's files are named after it: ARM.train and ARM.test are what the parser gets, and ARM is
 * its output, converted back. */
typedef struct {
    const trial *trial;
    bool quiet;
    folder folder;
    track arms[1 + MOST_CONVERSIONS]; /* the plain one first */
    size_t arm_count;
} experiment;

conllu_span trial_next_converter(conllu_span *conversion)
{
    conllu_span text = *conversion;
    char quote = '\0';
    size_t at = 0;
    for (; at < text.size && (quote || text.data[at] != '|'); at++) {
        char byte = text.data[at];
        if (byte == '\\' && quote != '\'')
            at++;
        else if (byte == quote)
            quote = '\0';
        else if (!quote && (byte == '\'' || byte == '"'))
            quote = byte;
    }
    *conversion = at < text.size ? span_from(text, at + 1) : (conllu_span){NULL, 0};
    text.size = quote || at > text.size ? 0 : at;
    while (text.size > 0 && strchr(" \t\n", text.data[0]))
        text = span_from(text, 1);
    while (text.size > 0 && strchr(" \t\n", text.data[text.size - 1]))
        text.size--;
    return text;
}

/* The converter at this place in an arm's stack; empty past the last. */
static conllu_span converter_at(const trial *t, size_t arm, size_t index)
{
    size_t end = arm == 0 ? 0 : t->vote ? arm : t->conversion_count;
    for (size_t i = t->vote && arm > 0 ? arm - 1 : 0; i < end; i++) {
        for (conllu_span rest = span_of(t->conversions[i]); rest.data;) {
            conllu_span converter = trial_next_converter(&rest);
            if (index-- == 0)
                return converter;
        }
    }
    return span_of("");
}

/* Each converter is a stage of its own, so that none fails unseen. */
static void add_converters(experiment *e, size_t arm, stage whole, bool back)
{
    track *t = &e->arms[arm];
    size_t count = 0;
    while (converter_at(e->trial, arm, count).size > 0)
        count++;
    stage s = whole;
    for (size_t i = 0; i < count; i++, s.from = s.to) {
        s.to = i + 1 < count ? short_text_of("%s.step%zu", t->name.text, i % 2) : whole.to;
        conllu_span converter = converter_at(e->trial, arm, back ? count - 1 - i : i);
        size_t start = t->commands.size;
        track_add(t, s, "%.*s%s", (int)converter.size, converter.data, back ? " -r" : "");
        for (size_t at = start; at < t->commands.size; at++) /* A converter is one command. */
            if (t->commands.data[at] == '\n')
                t->commands.data[at] = ' ';
    }
}

static short_text file_of(const track *arm, const char *part)
{
    return short_text_of("%s.%s", arm->name.text, part);
}

static bool convert(experiment *e)
{
    static const char *const parts[] = {"train", "test"};
    track *plain = &e->arms[0];
    track_add(plain, (stage){STAGE_QUIET, {"hiding the trees"}, {"gold"}, {"plain.test"}, 0},
              "conllu-strip --tree");
    if (!tracks_run(&e->folder, plain, 1, 1, e->quiet))
        return false;
    for (size_t arm = 1; arm < e->arm_count; arm++)
        for (size_t i = 0; i < COUNT_OF(parts); i++)
            add_converters(e, arm,
                           (stage){STAGE_USERS, short_text_of("converting the %s set", parts[i]),
                                   file_of(plain, parts[i]), file_of(&e->arms[arm], parts[i]), 0},
                           false);
    if (!tracks_run(&e->folder, e->arms, e->arm_count, e->trial->width, e->quiet))
        return false;
    for (size_t arm = 1; arm < e->arm_count; arm++)
        if (folder_files_equal(&e->folder, "plain.train", file_of(&e->arms[arm], "train").text))
            diag_warning(NOWHERE, "the conversion '%s%s' changed nothing in the training set",
                         e->trial->conversions[arm - 1],
                         !e->trial->vote && e->trial->conversion_count > 1 ? " | ..." : "");
    return true;
}

static void add_parser(experiment *e, size_t index)
{
    const trial *t = e->trial;
    track *arm = &e->arms[index];
    const char *name = arm->name.text;
    stage train = {STAGE_USERS, short_text_of("training on the %s trees", name),
                   file_of(arm, "train"), file_of(arm, "discarded"), 0};
    stage parse = {STAGE_USERS, short_text_of("parsing with the %s model", name),
                   file_of(arm, "test"), file_of(arm, "output"), 0};
    if (t->train_command)
        track_add(arm, train, "%s", t->train_command);
    else
        track_add(arm, train, "conllu-train --seed=\"$SEED\" -j%zu -o \"$MODEL\"", t->threads);
    if (t->parse_command)
        track_add(arm, parse, "%s", t->parse_command);
    else
        track_add(arm, parse, "conllu-parse -j%zu \"$MODEL\"", t->threads);

    /* The parser's own input gives back what it dropped, such as tags that a converter reads. */
    short_text merged = index == 0 ? arm->name : file_of(arm, "merged");
    track_add(
        arm, (stage){STAGE_HEARD, short_text_of("merging the %s parse", name), parse.to, merged, 0},
        "conllu-merge --into=%s", parse.from.text);
    if (index == 0)
        return;
    short_text back = file_of(arm, "back");
    add_converters(e, index, (stage){STAGE_USERS, {"converting back"}, merged, back, 0}, true);
    /* A dummy root may leave several roots. */
    track_add(arm, (stage){STAGE_QUIET, {"merging what was converted back"}, back, arm->name, 0},
              "conllu-merge --into=plain.test");
}

static void add_vote(const experiment *e, track *last)
{
    buffer voters = {0};
    for (size_t arm = 1; arm < e->arm_count; arm++)
        buffer_printf(&voters, " %s", e->arms[arm].name.text);
    if (e->trial->conversion_count == 2) /* Two would always tie. */
        buffer_add_string(&voters, " plain");
    track_add(last, (stage){STAGE_HEARD, {"voting"}, {"gold"}, {"converted"}, 0}, "conllu-vote%.*s",
              (int)voters.size, buffer_span(&voters).data);
    last->commands.failed |= voters.failed;
    buffer_free(&voters);
}

static bool score(experiment *e, buffer *report)
{
    track *last = &e->arms[0];
    if (e->trial->vote)
        add_vote(e, last);
    for (int by_label = 0; by_label <= 1; by_label++)
        track_add(last,
                  (stage){by_label ? STAGE_QUIET : STAGE_HEARD,
                          {"scoring"},
                          {"gold"},
                          short_text_of(by_label ? "labels" : "metrics"),
                          0},
                  "conllu-eval --seed=\"$SEED\"%s%s gold plain converted",
                  e->trial->punct ? "" : " --no-punct", by_label ? " --by-label" : "");
    buffer metrics = {0};
    buffer labels = {0};
    bool fine = tracks_run(&e->folder, last, 1, 1, e->quiet) &&
                folder_read(&e->folder, "metrics", SIZE_MAX, &metrics) &&
                folder_read(&e->folder, "labels", SIZE_MAX, &labels);
    if (fine)
        trial_report(report, buffer_span(&metrics), buffer_span(&labels));
    buffer_free(&metrics);
    buffer_free(&labels);
    return fine;
}

static bool run_arms(experiment *e, buffer *report)
{
    if (!convert(e))
        return false;
    for (size_t arm = 0; arm < e->arm_count; arm++)
        add_parser(e, arm);
    return tracks_run(&e->folder, e->arms, e->arm_count, e->trial->width, e->quiet) &&
           score(e, report);
}

exit_status trial_run(const trial *t, const cli_settings *settings, buffer *report,
                      uint64_t counts[2])
{
    static const char *const inputs[] = {"plain.train", "gold"};
    experiment e = {t, settings->quiet, .arm_count = 1 + (t->vote ? t->conversion_count : 1)};
    for (size_t arm = 0; arm < e.arm_count; arm++)
        e.arms[arm].name = arm > 0 && t->vote ? short_text_of("voter%zu", arm)
                                              : short_text_of(arm == 0 ? "plain" : "converted");
    if (!folder_open(&e.folder))
        return EXIT_TROUBLE;
    exit_status status = EXIT_FINE;
    for (size_t i = 0; i < COUNT_OF(inputs) && status != EXIT_TROUBLE; i++) {
        intake in = {settings, i, i == 1};
        status = exit_worse(status, stage_call(&e.folder, intake_run, &in, inputs[i]));
        counts[i] = settings->verbose ? folder_count_sentences(&e.folder, inputs[i]) : 0;
    }
    if (status != EXIT_TROUBLE && !run_arms(&e, report))
        status = EXIT_TROUBLE;
    for (size_t arm = 0; arm < e.arm_count; arm++)
        track_free(&e.arms[arm]);
    folder_close(&e.folder);
    return status;
}
