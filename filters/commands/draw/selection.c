#include "commands/draw/selection.h"

#include "driver/operands.h"

#include <stdlib.h>

#define ID_PREFIX "id:"

typedef struct {
    const char *file;
    conllu_sentence *sentence;
    conllu_sentence *other; /* NULL without --against */
} subject;

typedef struct {
    uint64_t number; /* 0 if it can only be a sent_id */
    conllu_span sent_id;
    bool found;
    subject fallback; /* a copy of the sentence with that sent_id, in case the number is too high */
} pick;

typedef struct {
    const tour_plan *plan;
    const cli_settings *settings;
    gallery *gallery;
    pick *picks;
    input other;
    workspace work;
    uint64_t sentences;
    uint64_t words;
    uint64_t drawn;
    bool warned;
    exit_status status;
} tour;

static pick pick_of(const char *value)
{
    pick p = {.sent_id = span_of(value)};
    if (span_starts(p.sent_id, ID_PREFIX))
        p.sent_id = span_from(p.sent_id, strlen(ID_PREFIX));
    else if (value[0] == '0' || !span_to_number(p.sent_id, &p.number))
        p.number = 0;
    return p;
}

/* Where a word is or would be, and its FORM for a message. */
static uint64_t describe(buffer *out, const conllu_sentence *sentence, conllu_id id)
{
    conllu_id words = conllu_sentence_words(sentence);
    if (id <= words)
        buffer_printf(out, "'%s'", quoted(conllu_word_field(sentence, id, CONLLU_FORM)).text);
    else
        buffer_add_string(out, "the end of the sentence");
    return conllu_line_number(sentence, conllu_word_line(sentence, id <= words ? id : words)) +
           (id > words);
}

static exit_status report_difference(const tour *t, subject s, const conllu_id ids[2])
{
    buffer ours = {0};
    buffer theirs = {0};
    uint64_t line = describe(&ours, s.sentence, ids[0]);
    uint64_t other_line = describe(&theirs, s.other, ids[1]);
    diag_error((place){s.file, line, s.sentence}, "the words differ: %.*s here, but %.*s at %s:%ju",
               (int)ours.size, buffer_span(&ours).data, (int)theirs.size, buffer_span(&theirs).data,
               t->other.name, (uintmax_t)other_line);
    buffer_free(&ours);
    buffer_free(&theirs);
    return EXIT_TROUBLE;
}

static exit_status draw(tour *t, subject s)
{
    figure f;
    conllu_id differing[2];
    workspace_reset(&t->work);
    conllu_status status = figure_make(&f, s.sentence, &t->work);
    if (status == CONLLU_MALFORMED) {
        diag_error(place_of(s.file, s.sentence, t->work.line), "%s", t->work.cause);
        return t->settings->on_error == ON_ERROR_STOP ? EXIT_TROUBLE : EXIT_FINDING;
    }
    if (status == CONLLU_OK && s.other)
        status = figure_compare(&f, s.sentence, s.other, differing, &t->work);
    if (status != CONLLU_OK)
        return status == CONLLU_MALFORMED ? report_difference(t, s, differing) : diag_no_memory();
    if (!conllu_sentence_has_tree(s.sentence) && !t->warned) {
        diag_warning(
            place_of(s.file, s.sentence, 0),
            "sentences with no tree (HEAD is _) are drawn without arcs; this is the first");
        t->warned = true;
    }
    t->drawn++;
    return gallery_add(t->gallery, &f, &t->work) ? EXIT_FINE : EXIT_TROUBLE;
}

static bool copy(conllu_sentence **to, const conllu_sentence *from)
{
    return !from || ((*to = conllu_sentence_new()) && conllu_sentence_copy(*to, from) == CONLLU_OK);
}

static exit_status visit(tour *t, subject s)
{
    bool wanted = t->plan->pick_count == 0;
    conllu_span id;
    bool has_id = !wanted && conllu_sentence_comment(s.sentence, "sent_id", NULL, &id);
    for (pick *p = t->picks; p < t->picks + t->plan->pick_count; p++) {
        bool named = has_id && span_equal(id, p->sent_id);
        if (p->number > 0 ? p->number == t->sentences : named) {
            wanted = p->found = true;
        } else if (named && !p->fallback.file) {
            p->fallback.file = s.file;
            if (!copy(&p->fallback.sentence, s.sentence) || !copy(&p->fallback.other, s.other))
                return diag_no_memory();
        }
    }
    return wanted ? draw(t, s) : EXIT_FINE;
}

static bool goes_on(const tour *t)
{
    bool more = t->plan->pick_count == 0;
    for (size_t i = 0; i < t->plan->pick_count; i++)
        more |= t->picks[i].number == 0 || !t->picks[i].found;
    return more && t->status != EXIT_TROUBLE;
}

static exit_status take_sentence(tour *t, subject s)
{
    t->sentences++;
    t->words += conllu_sentence_words(s.sentence);
    if (!t->plan->against || (s.other = input_next_words(&t->other)))
        return visit(t, s);
    if (t->other.status != EXIT_TROUBLE)
        diag_error(place_of(s.file, s.sentence, 0), "%s ends before this sentence", t->other.name);
    return EXIT_TROUBLE;
}

static bool open_input(const tour *t, input *in, const char *path)
{
    return input_open(in, path, CONLLU_MODE_TREES, COLUMN(CONLLU_FORM) | TREE_COLUMNS, t->settings);
}

static void read_input(tour *t, const char *path)
{
    input in;
    subject s = {path, NULL, NULL};
    if (open_input(t, &in, path))
        while (goes_on(t) && (s.sentence = input_next_words(&in)))
            t->status = exit_worse(t->status, take_sentence(t, s));
    t->status = exit_worse(t->status, input_close(&in));
}

/* After the last sentence: what is left over in the other version, and among the picks. */
static void settle(tour *t)
{
    const conllu_sentence *extra;
    if (t->plan->against && t->plan->pick_count == 0 && (extra = input_next_words(&t->other))) {
        diag_error(place_of(t->other.name, extra, 0), "the input ends before this sentence");
        t->status = EXIT_TROUBLE;
    }
    for (size_t i = 0; i < t->plan->pick_count && t->status != EXIT_TROUBLE; i++) {
        if (t->picks[i].found)
            continue;
        if (t->picks[i].fallback.file) {
            t->status = exit_worse(t->status, draw(t, t->picks[i].fallback));
        } else {
            diag_error(NOWHERE, "there is no sentence '%s' among the %ju of the input",
                       quoted(t->picks[i].sent_id).text, (uintmax_t)t->sentences);
            t->status = EXIT_TROUBLE;
        }
    }
}

exit_status tour_run(const tour_plan *plan, gallery *g, const cli_settings *settings)
{
    if (!gallery_open(g, settings->output))
        return EXIT_TROUBLE;
    tour t = {plan, settings, g, .picks = calloc(plan->pick_count + 1, sizeof *t.picks)};
    if (!t.picks || !workspace_init(&t.work))
        t.status = diag_no_memory();
    else if (plan->against && !open_input(&t, &t.other, plan->against))
        t.status = EXIT_TROUBLE;
    for (size_t i = 0; t.picks && i < plan->pick_count; i++)
        t.picks[i] = pick_of(plan->picks[i]);

    for (size_t i = 0; t.picks && goes_on(&t) && input_path(settings, i); i++)
        read_input(&t, input_path(settings, i));
    if (t.picks && t.status != EXIT_TROUBLE)
        settle(&t);
    exit_status status = gallery_close(g, exit_worse(t.status, input_close(&t.other)));
    if (settings->verbose && status != EXIT_TROUBLE)
        diag_error(NOWHERE, "%ju sentences, %ju words, %ju sentences drawn", (uintmax_t)t.sentences,
                   (uintmax_t)t.words, (uintmax_t)t.drawn);

    for (size_t i = 0; t.picks && i < plan->pick_count; i++) {
        conllu_sentence_free(t.picks[i].fallback.sentence);
        conllu_sentence_free(t.picks[i].fallback.other);
    }
    free(t.picks);
    workspace_free(&t.work);
    return status;
}
