/* A file of SVG figures, one below the other, and what all of them are made of. The start of the
 * file states its size, so it is made last. Texts must have been made visible; see script.h. */
#ifndef DRAWING_SVG_PAGE_H
#define DRAWING_SVG_PAGE_H

#include "algorithms/drawing/rows.h"

enum { SVG_MARGIN = 10 };
#define SVG_MUTED " fill=\"#555\""
#define SVG_CROSSING_COLOUR "#d55e00"

/* Start with {0}. */
typedef struct {
    uint64_t figures;
    int64_t width;
    int64_t height;
    int64_t caption_width;
    buffer first_caption; /* a figure that stands alone gets none */
} svg_page;

/* Returns the figure's top. `caption` may be NULL. */
int64_t svg_begin_figure(buffer *out, svg_page *page, conllu_span caption);
/* `bottom` is the last baseline of its words. */
conllu_status svg_end_figure(buffer *out, svg_page *page, int64_t width, int64_t bottom);

/* What comes before and after the figures; nothing if there are none. This frees the page. */
void svg_add_frame(svg_page *page, buffer *start, buffer *end);

/* As printf, but each % takes the next number; that is several times as fast. */
void svg_add_numbers(buffer *out, const char *format, const int64_t *numbers);
#define SVG_ADD(out, format, ...) svg_add_numbers(out, format, (const int64_t[]){__VA_ARGS__})

/* Centred on x, with its baseline at y. */
void svg_add_text(buffer *out, int64_t x, int64_t y, const char *attributes, conllu_span text);

/* The cells of a word, below `ground`. */
void svg_add_word(buffer *out, int64_t x, int64_t ground, const word_rows *rows, conllu_id id);

static inline int64_t svg_baseline(int64_t ground, size_t row)
{
    enum { FIRST_DROP = 19, ROW_DROP = 18 };
    return ground + FIRST_DROP + (int64_t)row * ROW_DROP;
}

#endif
