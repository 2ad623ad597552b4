/* An IC-fused tree in SVG. */
#ifndef DRAWING_PHRASE_SVG_H
#define DRAWING_PHRASE_SVG_H

#include "algorithms/drawing/svg_page.h"
#include "algorithms/phrase/phrase.h"

/* The tree's texts are made visible. */
conllu_status draw_phrase_svg(buffer *out, phrase_tree *tree, svg_page *page, workspace *work);

#endif
