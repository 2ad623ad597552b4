#include "commands/draw/draw.h"

#include "algorithms/drawing/svg.h"
#include "algorithms/drawing/text.h"
#include "algorithms/drawing/tikz.h"

#include <stdlib.h>

typedef struct {
    const draw_options *options;
    svg_page page;
    bool warned_of_treeless;
} drawing;

static bool wants_colour(const output *out)
{
    if (!out->terminal)
        return false;
    const char *refusal = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    return (!refusal || !*refusal) && (!terminal || strcmp(terminal, "dumb") != 0);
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

static conllu_status report_difference(const char *other_file, subject s, const conllu_id ids[2])
{
    buffer ours = {0};
    buffer theirs = {0};
    uint64_t line = describe(&ours, s.sentence, ids[0]);
    uint64_t other_line = describe(&theirs, s.other, ids[1]);
    diag_error((place){s.file, line, s.sentence}, "the words differ: %.*s here, but %.*s at %s:%ju",
               (int)ours.size, buffer_span(&ours).data, (int)theirs.size, buffer_span(&theirs).data,
               other_file, (uintmax_t)other_line);
    buffer_free(&ours);
    buffer_free(&theirs);
    return CONLLU_UNREADABLE;
}

static conllu_status draw(void *context, gallery *g, subject s, workspace *work)
{
    drawing *d = context;
    figure f;
    conllu_id differing[2];
    conllu_status status = figure_make(&f, s.sentence, work);
    if (status == CONLLU_OK && s.other &&
        (status = figure_compare(&f, s.sentence, s.other, differing, work)) == CONLLU_MALFORMED)
        return report_difference(d->options->selection.against, s, differing);
    if (status != CONLLU_OK)
        return status;
    if (!conllu_sentence_has_tree(s.sentence) && !d->warned_of_treeless) {
        diag_warning(
            place_of(s.file, s.sentence, 0),
            "sentences with no tree (HEAD is _) are drawn without arcs; this is the first");
        d->warned_of_treeless = true;
    }
    if (d->options->format == DRAW_SVG)
        return draw_svg(&g->pending, &f, &d->page, work);
    if (d->options->format == DRAW_TIKZ)
        return draw_tikz(&g->pending, &f, work);
    text_style style = {.ascii = d->options->ascii, .colour = wants_colour(&g->output)};
    return draw_text(&g->pending, &f, style, work);
}

static void frame(void *context, buffer *start, buffer *end)
{
    svg_add_frame(&((const drawing *)context)->page, start, end);
}

exit_status draw_run(const draw_options *options, const cli_settings *settings)
{
    drawing d = {.options = options};
    selection_plan plan = options->selection;
    plan.verb = "drawn";
    plan.context = &d;
    plan.show = draw;
    plan.frame = options->format == DRAW_SVG ? frame : NULL;
    exit_status status = selection_run(&plan, settings);
    svg_page_free(&d.page);
    return status;
}
