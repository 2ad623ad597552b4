/* Where everything stands in the pictures. */
#ifndef DRAWING_LAYOUT_H
#define DRAWING_LAYOUT_H

#include "algorithms/drawing/figure.h"
#include "algorithms/phrase/phrase.h"

/* Lengths are in units of which the words' font size has LAYOUT_EM. */
enum {
    LAYOUT_EM = 16,
    LAYOUT_SMALL_EM = 12, /* of tags and labels */
    LAYOUT_LEVEL = 22     /* from one top to the next */
};

/* A word and the arc into it. Each place is measured from the start of the sentence. */
typedef struct {
    int64_t centre;
    int64_t start;  /* the leg at the head */
    int64_t end;    /* the leg at this word */
    int64_t label;  /* its centre */
    uint32_t level; /* from 1; 0 if there is no arc. A root's has only an end. */
} layout_word;

/* An arc diagram. Arcs have upright legs and a flat top that bears the
 * label. No two share a leg or a stretch of top, and no leg runs through a label. */
typedef struct {
    layout_word *words; /* by ID, in scratch memory */
    int64_t width;
    uint32_t levels;
} layout;

/* False if memory ran out. */
bool layout_make(layout *l, const figure *f, workspace *work);

/* A node and all below it keep within its box, and the boxes of
 * siblings stand side by side, so that nothing overlaps. */
typedef struct {
    int64_t left, width; /* of its box */
    int64_t centre;
} phrase_place;

/* A picture of an IC-fused tree. Each node is a row below its parent,
 * and centred over its children. The words stand in one row, in their own order, each below one
 * leaf of the tree. In a discontinuous tree that may be another word's leaf, so the last lines
 * cross. */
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

static inline int64_t larger(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

#endif
