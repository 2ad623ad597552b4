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
    const selection_options *options;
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
} selection;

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

static exit_status report_difference(const selection *sel, subject s, const conllu_id ids[2])
{
    buffer ours = {0};
    buffer theirs = {0};
    uint64_t line = describe(&ours, s.sentence, ids[0]);
    uint64_t other_line = describe(&theirs, s.other, ids[1]);
    diag_error((place){s.file, line, s.sentence}, "the words differ: %.*s here, but %.*s at %s:%ju",
               (int)ours.size, buffer_span(&ours).data, (int)theirs.size, buffer_span(&theirs).data,
               sel->other.name, (uintmax_t)other_line);
    buffer_free(&ours);
    buffer_free(&theirs);
    return EXIT_TROUBLE;
}

static exit_status draw(selection *sel, subject s)
{
    figure f;
    conllu_id differing[2];
    workspace_reset(&sel->work);
    conllu_status status = figure_make(&f, s.sentence, &sel->work);
    if (status == CONLLU_MALFORMED) {
        diag_error(place_of(s.file, s.sentence, sel->work.line), "%s", sel->work.cause);
        return sel->settings->on_error == ON_ERROR_STOP ? EXIT_TROUBLE : EXIT_FINDING;
    }
    if (status == CONLLU_OK && s.other)
        status = figure_compare(&f, s.sentence, s.other, differing, &sel->work);
    if (status != CONLLU_OK)
        return status == CONLLU_MALFORMED ? report_difference(sel, s, differing) : diag_no_memory();
    if (!conllu_sentence_has_tree(s.sentence) && !sel->warned) {
        diag_warning(
            place_of(s.file, s.sentence, 0),
            "sentences with no tree (HEAD is _) are drawn without arcs; this is the first");
        sel->warned = true;
    }
    sel->drawn++;
    return gallery_add(sel->gallery, &f, &sel->work) ? EXIT_FINE : EXIT_TROUBLE;
}

static bool copy(conllu_sentence **to, const conllu_sentence *from)
{
    return !from || ((*to = conllu_sentence_new()) && conllu_sentence_copy(*to, from) == CONLLU_OK);
}

static exit_status visit(selection *sel, subject s)
{
    bool wanted = sel->options->pick_count == 0;
    conllu_span id;
    bool has_id = !wanted && conllu_sentence_comment(s.sentence, "sent_id", NULL, &id);
    for (pick *p = sel->picks; p < sel->picks + sel->options->pick_count; p++) {
        bool named = has_id && span_equal(id, p->sent_id);
        if (p->number > 0 ? p->number == sel->sentences : named) {
            wanted = p->found = true;
        } else if (named && !p->fallback.file) {
            p->fallback.file = s.file;
            if (!copy(&p->fallback.sentence, s.sentence) || !copy(&p->fallback.other, s.other))
                return diag_no_memory();
        }
    }
    return wanted ? draw(sel, s) : EXIT_FINE;
}

static bool goes_on(const selection *sel)
{
    bool more = sel->options->pick_count == 0;
    for (size_t i = 0; i < sel->options->pick_count; i++)
        more |= sel->picks[i].number == 0 || !sel->picks[i].found;
    return more && sel->status != EXIT_TROUBLE;
}

static exit_status take_sentence(selection *sel, subject s)
{
    sel->sentences++;
    sel->words += conllu_sentence_words(s.sentence);
    if (!sel->options->against || (s.other = input_next_words(&sel->other)))
        return visit(sel, s);
    if (sel->other.status != EXIT_TROUBLE)
        diag_error(place_of(s.file, s.sentence, 0), "%s ends before this sentence",
                   sel->other.name);
    return EXIT_TROUBLE;
}

static bool open_input(const selection *sel, input *in, const char *path)
{
    return input_open(in, path, CONLLU_MODE_TREES, COLUMN(CONLLU_FORM) | TREE_COLUMNS,
                      sel->settings);
}

static void read_input(selection *sel, const char *path)
{
    input in;
    subject s = {path, NULL, NULL};
    if (open_input(sel, &in, path))
        while (goes_on(sel) && (s.sentence = input_next_words(&in)))
            sel->status = exit_worse(sel->status, take_sentence(sel, s));
    sel->status = exit_worse(sel->status, input_close(&in));
}

/* After the last sentence: what is left over in the other version, and among the picks. */
static void settle(selection *sel)
{
    const conllu_sentence *extra;
    if (sel->options->against && sel->options->pick_count == 0 &&
        (extra = input_next_words(&sel->other))) {
        diag_error(place_of(sel->other.name, extra, 0), "the input ends before this sentence");
        sel->status = EXIT_TROUBLE;
    }
    for (size_t i = 0; i < sel->options->pick_count && sel->status != EXIT_TROUBLE; i++) {
        if (sel->picks[i].found)
            continue;
        if (sel->picks[i].fallback.file) {
            sel->status = exit_worse(sel->status, draw(sel, sel->picks[i].fallback));
        } else {
            diag_error(NOWHERE, "there is no sentence '%s' among the %ju of the input",
                       quoted(sel->picks[i].sent_id).text, (uintmax_t)sel->sentences);
            sel->status = EXIT_TROUBLE;
        }
    }
}

exit_status selection_draw(const selection_options *options, gallery *g,
                           const cli_settings *settings)
{
    if (!gallery_open(g, settings->output))
        return EXIT_TROUBLE;
    selection sel = {options, settings, g,
                     .picks = calloc(options->pick_count + 1, sizeof *sel.picks)};
    if (!sel.picks || !workspace_init(&sel.work))
        sel.status = diag_no_memory();
    else if (options->against && !open_input(&sel, &sel.other, options->against))
        sel.status = EXIT_TROUBLE;
    for (size_t i = 0; sel.picks && i < options->pick_count; i++)
        sel.picks[i] = pick_of(options->picks[i]);

    for (size_t i = 0; sel.picks && goes_on(&sel) && input_path(settings, i); i++)
        read_input(&sel, input_path(settings, i));
    if (sel.picks && sel.status != EXIT_TROUBLE)
        settle(&sel);
    exit_status status = gallery_close(g, exit_worse(sel.status, input_close(&sel.other)));
    if (settings->verbose && status != EXIT_TROUBLE)
        diag_error(NOWHERE, "%ju sentences, %ju words, %ju sentences drawn",
                   (uintmax_t)sel.sentences, (uintmax_t)sel.words, (uintmax_t)sel.drawn);

    for (size_t i = 0; sel.picks && i < options->pick_count; i++) {
        conllu_sentence_free(sel.picks[i].fallback.sentence);
        conllu_sentence_free(sel.picks[i].fallback.other);
    }
    free(sel.picks);
    workspace_free(&sel.work);
    return status;
}
