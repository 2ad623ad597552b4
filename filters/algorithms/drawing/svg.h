/* An arc diagram in SVG. */
#ifndef DRAWING_SVG_H
#define DRAWING_SVG_H

#include "algorithms/drawing/figure.h"
#include "algorithms/drawing/svg_page.h"

conllu_status draw_svg(buffer *out, const figure *f, svg_page *page, workspace *work);

#endif
