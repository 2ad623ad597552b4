#include "algorithms/drawing/svg.h"

#include "algorithms/drawing/layout.h"
#include "algorithms/drawing/script.h"

enum {
    MARGIN = 10,
    CAPTION = 24, /* the height of its line */
    CORNER = 6,
    ARROW = 7,
    LABEL_RISE = 4,
    FORM_DROP = 19, /* from the arcs' feet to the baseline */
    UPOS_DROP = 37
};

typedef struct {
    buffer *out;
    const layout *layout;
    bool mirrored;
    int64_t ground; /* where the arcs' feet stand */
} easel;

void svg_page_free(svg_page *page)
{
    buffer_free(&page->first_caption);
}

/* As printf, but each % takes the next number; that is several times as fast. */
static void add_numbers(buffer *out, const char *format, const int64_t *numbers)
{
    for (; *format; format++) {
        if (*format != '%') {
            buffer_add_char(out, *format);
            continue;
        }
        if (*numbers < 0)
            buffer_add_char(out, '-');
        buffer_add_number(out, (uint64_t)(*numbers < 0 ? -*numbers : *numbers));
        numbers++;
    }
}
#define ADD(out, format, ...) add_numbers(out, format, (const int64_t[]){__VA_ARGS__})

static void add_text(buffer *out, int64_t x, int64_t y, const char *attributes, conllu_span text)
{
    ADD(out, "<text x=\"%\" y=\"%\"", x, y);
    buffer_add_string(out, attributes);
    buffer_add_char(out, '>');
    for (size_t at = 0; at < text.size; at++) {
        char byte = text.data[at];
        if (byte == '&')
            buffer_add_string(out, "&amp;");
        else if (byte == '<' || byte == '>')
            buffer_add_string(out, byte == '<' ? "&lt;" : "&gt;");
        else
            buffer_add_char(out, byte);
    }
    buffer_add_string(out, "</text>");
}

static int64_t x_of(const easel *e, int64_t place)
{
    return MARGIN + (e->mirrored ? e->layout->width - place : place);
}

/* Blue and vermilion stay apart for the colour-blind; weight and dashes do so in print. */
static const char *colour_of(const figure_word *word)
{
    if (word->changed)
        return "#0072b2";
    return word->nonprojective ? "#d55e00" : "#000";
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
        ADD(e->out, "\" d=\"M% %", end, top);
    else
        ADD(e->out, "\" d=\"M% %V%q0 % % %H%q% 0 % %", start, e->ground, top + CORNER, -CORNER,
            turn, -CORNER, end - turn, turn, turn, CORNER);
    ADD(e->out, "V%\"/><path d=\"M% %l-3 %h6z\"/>", e->ground - ARROW, end, e->ground, -ARROW);
    add_text(e->out, x_of(e, placed->label), top - LABEL_RISE, "", word->deprel);
    buffer_add_string(e->out, "</g>\n");
}

static bool runs_right_to_left(const figure *f)
{
    script_directions directions = {0, 0};
    for (conllu_id id = 1; id <= f->count; id++)
        script_count_directions(f->words[id].form, &directions);
    return directions.right_to_left > directions.left_to_right;
}

static int64_t caption_width(const figure *f)
{
    return script_guess_width(f->sent_id) * LAYOUT_SMALL_EM / 100;
}

conllu_status draw_svg(buffer *out, const figure *f, svg_page *page, workspace *work)
{
    layout l;
    if (!layout_make(&l, f, work))
        return CONLLU_NO_MEMORY;
    int64_t top = page->height + CAPTION;
    easel e = {out, &l, runs_right_to_left(f),
               top + LAYOUT_EM + LABEL_RISE + l.levels * (int64_t)LAYOUT_LEVEL};
    buffer_add_string(out, "<g class=\"sentence\">\n");
    if (f->sent_id.data) {
        buffer *caption = page->figures > 0 ? out : &page->first_caption;
        add_text(caption, MARGIN, top - LABEL_RISE, " text-anchor=\"start\" fill=\"#555\"",
                 f->sent_id);
        buffer_add_char(caption, '\n');
    }
    for (conllu_id id = 1; id <= f->count; id++) {
        int64_t x = x_of(&e, l.words[id].centre);
        add_text(out, x, e.ground + FORM_DROP, " font-size=\"16\"", f->words[id].form);
        if (!span_is(f->words[id].upos, "_"))
            add_text(out, x, e.ground + UPOS_DROP, " fill=\"#555\"", f->words[id].upos);
        buffer_add_char(out, '\n');
    }
    for (conllu_id id = 1; id <= f->count; id++)
        if (l.words[id].level > 0)
            add_arc(&e, &f->words[id], &l.words[id]);
    buffer_add_string(out, "</g>\n");

    page->figures++;
    page->height = e.ground + UPOS_DROP + MARGIN;
    page->width = l.width > page->width ? l.width : page->width;
    if (caption_width(f) > page->caption_width)
        page->caption_width = caption_width(f);
    return page->first_caption.failed ? CONLLU_NO_MEMORY : CONLLU_OK;
}

void svg_add_start(buffer *out, const svg_page *page)
{
    bool captions = page->figures > 1;
    int64_t top = captions ? 0 : CAPTION;
    int64_t width =
        2 * MARGIN +
        (captions && page->caption_width > page->width ? page->caption_width : page->width);
    int64_t height = page->height - top;
    ADD(out,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%\" height=\"%\" viewBox=\"0 % % %\""
        " font-family=\"Helvetica, Arial, sans-serif\" font-size=\"%\" text-anchor=\"middle\">\n"
        "<rect y=\"%\" width=\"%\" height=\"%\" fill=\"#fff\"/>\n",
        width, height, top, width, height, LAYOUT_SMALL_EM, top, width, height);
    if (captions)
        buffer_add(out, buffer_span(&page->first_caption));
}
