/* Arc diagrams in SVG, one below the other. The start of the file states its size, so it is made
 * last. */
#ifndef DRAWING_SVG_H
#define DRAWING_SVG_H

#include "algorithms/drawing/figure.h"

/* Start with {0}. */
typedef struct {
    uint64_t figures;
    int64_t width;
    int64_t height;
    int64_t caption_width;
    buffer first_caption; /* a figure that stands alone gets none */
} svg_page;

void svg_page_free(svg_page *page);

conllu_status draw_svg(buffer *out, const figure *f, svg_page *page, workspace *work);

/* What comes before and after the figures. */
void svg_add_start(buffer *out, const svg_page *page);
#define SVG_END "</svg>\n"

#endif
