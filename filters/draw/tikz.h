/* An arc diagram for LaTeX's tikz-dependency package. */
#ifndef DRAW_TIKZ_H
#define DRAW_TIKZ_H

#include "draw/figure.h"

conllu_status draw_tikz(buffer *out, const figure *f, workspace *work);

#endif
