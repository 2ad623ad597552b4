#include "algorithms/drawing/svg_page.h"

#include "algorithms/drawing/layout.h"
#include "algorithms/drawing/script.h"

enum { CAPTION_HEIGHT = 24, CAPTION_BASELINE = 20 };

void svg_add_numbers(buffer *out, const char *format, const int64_t *numbers)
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

void svg_add_text(buffer *out, int64_t x, int64_t y, const char *attributes, conllu_span text)
{
    SVG_ADD(out, "<text x=\"%\" y=\"%\"", x, y);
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

void svg_add_word(buffer *out, int64_t x, int64_t ground, const word_rows *rows, conllu_id id)
{
    const conllu_span *cells = rows_at(rows, id);
    for (size_t row = 0; row < rows->count; row++)
        if (cells[row].size > 0)
            svg_add_text(out, x, svg_baseline(ground, row),
                         row == 0 ? " font-size=\"16\"" : SVG_MUTED, cells[row]);
    buffer_add_char(out, '\n');
}

int64_t svg_begin_figure(buffer *out, svg_page *page, conllu_span caption)
{
    buffer_add_string(out, "<g class=\"sentence\">\n");
    if (caption.data) {
        buffer *line = page->figures > 0 ? out : &page->first_caption;
        svg_add_text(line, SVG_MARGIN, page->height + CAPTION_BASELINE,
                     " text-anchor=\"start\"" SVG_MUTED, caption);
        buffer_add_char(line, '\n');
    }
    int64_t width = script_guess_width(caption) * LAYOUT_SMALL_EM / 100;
    page->caption_width = larger(page->caption_width, width);
    return page->height + CAPTION_HEIGHT;
}

conllu_status svg_end_figure(buffer *out, svg_page *page, int64_t width, int64_t bottom)
{
    buffer_add_string(out, "</g>\n");
    page->figures++;
    page->height = bottom + SVG_MARGIN;
    page->width = larger(page->width, width);
    return page->first_caption.failed ? CONLLU_NO_MEMORY : CONLLU_OK;
}

void svg_add_frame(svg_page *page, buffer *start, buffer *end)
{
    if (page->figures == 0)
        return;
    bool captions = page->figures > 1;
    int64_t top = captions ? 0 : CAPTION_HEIGHT;
    int64_t width = 2 * SVG_MARGIN + larger(page->width, captions ? page->caption_width : 0);
    int64_t height = page->height - top;
    SVG_ADD(
        start,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%\" height=\"%\" viewBox=\"0 % % %\""
        " font-family=\"Helvetica, Arial, sans-serif\" font-size=\"%\" text-anchor=\"middle\">\n"
        "<rect y=\"%\" width=\"%\" height=\"%\" fill=\"#fff\"/>\n",
        width, height, top, width, height, LAYOUT_SMALL_EM, top, width, height);
    if (captions)
        buffer_add(start, buffer_span(&page->first_caption));
    buffer_free(&page->first_caption);
    buffer_add_string(end, "</svg>\n");
}
