/* Where everything stands in a picture of an IC-fused tree. Each node is a row below its parent,
 * and centred over its children. The words stand in one row, in their own order, each below one
 * leaf of the tree. In a discontinuous tree that may be another word's leaf, so the last lines
 * cross. */
#ifndef DRAWING_PHRASE_LAYOUT_H
#define DRAWING_PHRASE_LAYOUT_H

#include "algorithms/drawing/rows.h"
#include "algorithms/phrase/phrase.h"

/* Lengths are as in layout.h. A node and all below it keep within its box, and the boxes of
 * siblings stand side by side, so that nothing overlaps. */
typedef struct {
    int64_t left, width; /* of its box */
    int64_t centre;
    uint32_t row; /* from 0 */
} phrase_place;

typedef struct {
    const phrase_tree *tree;
    const uint32_t *words; /* by ID: the word's node */
    const uint32_t *above; /* by ID: the node of the word whose leaf stands above this one */
    phrase_place *places;  /* by node; a word's node has its leaf's centre */
    uint32_t rows;         /* without the words */
    bool right_to_left;
} phrase_layout;

/* The tree is from fused_build, and its labels are made visible. False if memory ran out. */
bool phrase_layout_make(phrase_layout *l, phrase_tree *tree, const word_rows *rows,
                        workspace *work);

#endif
