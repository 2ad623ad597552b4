/* The pictures. Each function adds one sentence to `out`, and has a file of its own. */
#ifndef DRAWING_DRAW_H
#define DRAWING_DRAW_H

#include "algorithms/drawing/figure.h"
#include "algorithms/drawing/svg_page.h"
#include "algorithms/phrase/phrase.h"

typedef struct {
    bool ascii;
    bool colour;
} text_style;

/* A dependency tree: for the terminal, where work->tree must be as figure_make left it; in SVG;
 * and for LaTeX's tikz-dependency package. */
conllu_status draw_text(buffer *out, const figure *f, text_style style, workspace *work);
conllu_status draw_svg(buffer *out, const figure *f, svg_page *page, workspace *work);
conllu_status draw_tikz(buffer *out, const figure *f, workspace *work);

/* An IC-fused tree: in SVG, and for LaTeX's forest package. The tree's labels are made visible. */
conllu_status draw_phrase_svg(buffer *out, phrase_tree *tree, const word_rows *rows, svg_page *page,
                              workspace *work);
conllu_status draw_forest(buffer *out, phrase_tree *tree, const word_rows *rows, workspace *work);

#endif
