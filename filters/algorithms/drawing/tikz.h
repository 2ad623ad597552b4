/* An arc diagram for LaTeX's tikz-dependency package. */
#ifndef DRAWING_TIKZ_H
#define DRAWING_TIKZ_H

#include "algorithms/drawing/figure.h"

conllu_status draw_tikz(buffer *out, const figure *f, workspace *work);

#endif
