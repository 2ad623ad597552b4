/* A tree for the terminal: a word a row. All arcs from one head share a vertical trunk. */
#ifndef DRAW_TEXT_H
#define DRAW_TEXT_H

#include "draw/figure.h"

typedef struct {
    bool ascii;
    bool colour;
} text_style;

/* work->tree must be as figure_make left it. */
conllu_status draw_text(buffer *out, const figure *f, text_style style, workspace *work);

#endif
