/* An arc diagram in SVG. */
#include "algorithms/drawing/draw.h"

#include "algorithms/drawing/layout.h"

enum { CORNER = 6, ARROW = 7, LABEL_RISE = 4, BOX_MARGIN = 5 };

typedef struct {
    buffer *out;
    const layout *layout;
    bool mirrored;
    int64_t ground; /* where the arcs' feet stand */
} easel;

static int64_t x_of(const easel *e, int64_t place)
{
    return SVG_MARGIN + (e->mirrored ? e->layout->width - place : place);
}

/* Blue and vermilion stay apart for the colour-blind; weight and dashes do so in print. */
static const char *colour_of(const figure_word *word)
{
    if (word->changed)
        return "#0072b2";
    return word->nonprojective ? SVG_CROSSING_COLOUR : "#000";
}

static void add_arc(const easel *e, const figure_word *word, const layout_word *placed)
{
    int64_t start = x_of(e, placed->start);
    int64_t end = x_of(e, placed->end);
    int64_t top = e->ground - placed->level * (int64_t)LAYOUT_LEVEL;
    int64_t turn = end > start ? CORNER : -CORNER;
    buffer_add_string(e->out, "<g class=\"arc");
    buffer_add_string(e->out, word->nonprojective ? " nonprojective" : "");
    buffer_add_string(e->out, word->changed ? " changed\" fill=\"" : "\" fill=\"");
    buffer_add_string(e->out, colour_of(word));
    buffer_add_string(e->out, "\"><path fill=\"none\" stroke=\"");
    buffer_add_string(e->out, colour_of(word));
    buffer_add_string(e->out, word->changed ? "\" stroke-width=\"2" : "");
    buffer_add_string(e->out, word->nonprojective ? "\" stroke-dasharray=\"5 3" : "");
    if (word->head == 0)
        SVG_ADD(e->out, "\" d=\"M% %", end, top);
    else
        SVG_ADD(e->out, "\" d=\"M% %V%q0 % % %H%q% 0 % %", start, e->ground, top + CORNER, -CORNER,
                turn, -CORNER, end - turn, turn, turn, CORNER);
    SVG_ADD(e->out, "V%\"/><path d=\"M% %l-3 %h6z\"/>", e->ground - ARROW, end, e->ground, -ARROW);
    svg_add_text(e->out, x_of(e, placed->label), top - LABEL_RISE, "", word->deprel);
    buffer_add_string(e->out, "</g>\n");
}

/* A box around all the cells of a word. */
static void add_match(const easel *e, const word_rows *rows, conllu_id id)
{
    int64_t half = rows_width(rows, id) / 200 + BOX_MARGIN;
    SVG_ADD(e->out,
            "<rect class=\"match\" x=\"%\" y=\"%\" width=\"%\" height=\"%\" rx=\"3\""
            " fill=\"#fff3b0\" stroke=\"#000\"/>\n",
            x_of(e, e->layout->words[id].centre) - half, e->ground + 1, 2 * half,
            svg_baseline(0, rows->count - 1) + BOX_MARGIN);
}

conllu_status draw_svg(buffer *out, const figure *f, svg_page *page, workspace *work)
{
    layout l;
    if (!layout_make(&l, f, work))
        return CONLLU_NO_MEMORY;
    int64_t top = svg_begin_figure(out, page, f->sent_id);
    easel e = {out, &l, rows_run_right_to_left(&f->rows),
               top + LAYOUT_EM + LABEL_RISE + l.levels * (int64_t)LAYOUT_LEVEL};
    for (conllu_id id = 1; id <= f->count; id++) {
        if (f->words[id].matches)
            add_match(&e, &f->rows, id);
        svg_add_word(out, x_of(&e, l.words[id].centre), e.ground, &f->rows, id);
    }
    for (conllu_id id = 1; id <= f->count; id++)
        if (l.words[id].level > 0)
            add_arc(&e, &f->words[id], &l.words[id]);
    return svg_end_figure(out, page, l.width, svg_baseline(e.ground, f->rows.count - 1));
}
