/* A tree for the terminal: a word a row. All arcs from one head share a vertical trunk. */
#ifndef DRAWING_TEXT_H
#define DRAWING_TEXT_H

#include "algorithms/drawing/figure.h"

typedef struct {
    bool ascii;
    bool colour;
} text_style;

/* work->tree must be as figure_make left it. */
conllu_status draw_text(buffer *out, const figure *f, text_style style, workspace *work);

#endif
