#include "driver/selection.h"

#include "driver/operands.h"

#include <stdlib.h>

#define ID_PREFIX "id:"

typedef struct {
    uint64_t number; /* 0 if it can only be a sent_id */
    conllu_span sent_id;
    bool found;
    subject fallback; /* a copy of the sentence with that sent_id, in case the number is too high */
} pick;

typedef struct {
    const selection_plan *plan;
    const cli_settings *settings;
    gallery gallery;
    pick *picks;
    input other;
    workspace work;
    uint64_t sentences;
    uint64_t words;
    uint64_t shown;
    bool may_wait; /* for the next sentence, so this one must not */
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

static exit_status show(selection *sel, subject s)
{
    workspace_reset(&sel->work);
    conllu_status status = sel->plan->show(sel->plan->context, &sel->gallery, s, &sel->work);
    if (status == CONLLU_MALFORMED) {
        diag_error(place_of(s.file, s.sentence, sel->work.line), "%s", sel->work.cause);
        return sel->settings->on_error == ON_ERROR_STOP ? EXIT_TROUBLE : EXIT_FINDING;
    }
    if (status != CONLLU_OK)
        return status == CONLLU_NO_MEMORY ? diag_no_memory() : EXIT_TROUBLE;
    sel->shown++;
    return gallery_pass_on(&sel->gallery, sel->may_wait) ? EXIT_FINE : EXIT_TROUBLE;
}

static bool copy(conllu_sentence **to, const conllu_sentence *from)
{
    return !from || ((*to = conllu_sentence_new()) && conllu_sentence_copy(*to, from) == CONLLU_OK);
}

static exit_status visit(selection *sel, subject s)
{
    bool wanted = sel->plan->pick_count == 0;
    conllu_span id;
    bool has_id = !wanted && conllu_sentence_comment(s.sentence, "sent_id", NULL, &id);
    for (pick *p = sel->picks; p < sel->picks + sel->plan->pick_count; p++) {
        bool named = has_id && span_equal(id, p->sent_id);
        if (p->number > 0 ? p->number == sel->sentences : named) {
            wanted = p->found = true;
        } else if (named && !p->fallback.file) {
            p->fallback.file = s.file;
            if (!copy(&p->fallback.sentence, s.sentence) || !copy(&p->fallback.other, s.other))
                return diag_no_memory();
        }
    }
    return wanted ? show(sel, s) : EXIT_FINE;
}

static bool goes_on(const selection *sel)
{
    bool more = sel->plan->pick_count == 0;
    for (size_t i = 0; i < sel->plan->pick_count; i++)
        more |= sel->picks[i].number == 0 || !sel->picks[i].found;
    return more && sel->status != EXIT_TROUBLE;
}

static exit_status take_sentence(selection *sel, subject s)
{
    sel->sentences++;
    sel->words += conllu_sentence_words(s.sentence);
    if (!sel->plan->against || (s.other = input_next_words(&sel->other)))
        return visit(sel, s);
    if (sel->other.status != EXIT_TROUBLE)
        diag_error(place_of(s.file, s.sentence, 0), "%s ends before this sentence",
                   sel->other.name);
    return EXIT_TROUBLE;
}

static bool open_input(const selection *sel, input *in, const char *path)
{
    return input_open(in, path, INPUT_TREES, COLUMN(CONLLU_FORM) | TREE_COLUMNS, sel->settings);
}

static void read_input(selection *sel, const char *path)
{
    input in;
    subject s = {path, NULL, NULL};
    bool opened = open_input(sel, &in, path);
    sel->may_wait = in.may_wait || sel->other.may_wait;
    while (opened && goes_on(sel) && (s.sentence = input_next_words(&in)))
        sel->status = exit_worse(sel->status, take_sentence(sel, s));
    sel->status = exit_worse(sel->status, input_close(&in));
}

/* After the last sentence: what is left over in the other version, and among the picks. */
static void settle(selection *sel)
{
    const conllu_sentence *extra;
    if (sel->plan->against && sel->plan->pick_count == 0 &&
        (extra = input_next_words(&sel->other))) {
        diag_error(place_of(sel->other.name, extra, 0), "the input ends before this sentence");
        sel->status = EXIT_TROUBLE;
    }
    if (sel->sentences == 0 && sel->plan->pick_count == 0 && sel->status == EXIT_FINE)
        diag_warning(NOWHERE, "there are no sentences, so nothing is %s", sel->plan->verb);
    for (size_t i = 0; i < sel->plan->pick_count && sel->status != EXIT_TROUBLE; i++) {
        if (sel->picks[i].found)
            continue;
        if (sel->picks[i].fallback.file) {
            sel->status = exit_worse(sel->status, show(sel, sel->picks[i].fallback));
        } else {
            diag_error(NOWHERE, "there is no sentence '%s' among the %ju of the input",
                       quoted(sel->picks[i].sent_id).text, (uintmax_t)sel->sentences);
            sel->status = EXIT_TROUBLE;
        }
    }
}

static exit_status finish(selection *sel)
{
    buffer start = {0};
    if (sel->plan->frame)
        sel->plan->frame(sel->plan->context, &start, &sel->gallery.pending);
    exit_status status =
        gallery_close(&sel->gallery, &start, exit_worse(sel->status, input_close(&sel->other)));
    buffer_free(&start);
    if (sel->settings->verbose && status != EXIT_TROUBLE)
        diag_error(NOWHERE, "%ju sentences, %ju words, %ju sentences %s", (uintmax_t)sel->sentences,
                   (uintmax_t)sel->words, (uintmax_t)sel->shown, sel->plan->verb);
    return status;
}

exit_status selection_run(const selection_plan *plan, const cli_settings *settings)
{
    selection sel = {plan, settings, .gallery.held = plan->frame != NULL};
    if (!output_open(&sel.gallery.output, settings->output))
        return EXIT_TROUBLE;
    sel.picks = calloc(plan->pick_count + 1, sizeof *sel.picks);
    if (!sel.picks || !workspace_init(&sel.work))
        sel.status = diag_no_memory();
    else if (plan->against && !open_input(&sel, &sel.other, plan->against))
        sel.status = EXIT_TROUBLE;
    for (size_t i = 0; sel.picks && i < plan->pick_count; i++)
        sel.picks[i] = pick_of(plan->picks[i]);

    for (size_t i = 0; sel.picks && goes_on(&sel) && input_path(settings, i); i++)
        read_input(&sel, input_path(settings, i));
    if (sel.picks && sel.status != EXIT_TROUBLE)
        settle(&sel);
    exit_status status = finish(&sel);

    for (size_t i = 0; sel.picks && i < plan->pick_count; i++) {
        conllu_sentence_free(sel.picks[i].fallback.sentence);
        conllu_sentence_free(sel.picks[i].fallback.other);
    }
    free(sel.picks);
    workspace_free(&sel.work);
    return status;
}
