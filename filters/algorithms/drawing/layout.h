/* Where everything stands in an arc diagram. Arcs have upright legs and a flat top that bears the
 * label. No two share a leg or a stretch of top, and no leg runs through a label. */
#ifndef DRAWING_LAYOUT_H
#define DRAWING_LAYOUT_H

#include "algorithms/drawing/figure.h"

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

typedef struct {
    layout_word *words; /* by ID, in scratch memory */
    int64_t width;
    uint32_t levels;
} layout;

/* False if memory ran out. */
bool layout_make(layout *l, const figure *f, workspace *work);

static inline int64_t larger(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

#endif
