/* An IC-fused tree for LaTeX's forest package. */
#ifndef DRAWING_FOREST_H
#define DRAWING_FOREST_H

#include "algorithms/phrase/phrase.h"

/* The tree's texts are made visible. */
conllu_status draw_forest(buffer *out, phrase_tree *tree, workspace *work);

#endif
