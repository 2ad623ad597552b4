/* All that the model sees of a partial tree: the unfinished nodes above its last word. A frame
 * never changes, so partial trees share the frames that they have in common. */
#ifndef INCREMENTAL_FRAME_H
#define INCREMENTAL_FRAME_H

#include "algorithms/incremental/elementary.h"

/* Each is a label, or the hash of a word or of its FEATS, and 0 while it is unknown. */
typedef enum {
    F_LABEL,
    F_TAG, /* of its head word */
    F_WORD,
    F_FEATS,
    F_MARKER,   /* the head word of its first child, if that is not its head: a preposition */
    F_CHILDREN, /* the set of its children's labels */
    F_LAST,     /* the label of its last finished child */
    F_LAST_TAG,
    F_LAST_WORD,
    F_LAST_FEATS,
    F_LAST_MARKER,
    F_SECOND_LAST,
    F_PARENT, /* the parent's label, and the others as they were when the node began */
    F_PARENT_TAG,
    F_PARENT_WORD,
    F_SIBLING,
    F_SECOND_SIBLING,
    F_GRANDPARENT,
    FRAME_FEATURES,
    /* The rest are the same for every frame. */
    F_PREVIOUS_TAG = FRAME_FEATURES,
    F_PREVIOUS_WORD,
    F_PREVIOUS_FEATS,
    F_NEXT_TAG,
    F_NEXT_ENDING,
    F_NEXT_WORD,
    F_NEXT_FEATS,
    FEATURES
} feature;

/* How a node is about to grow. */
typedef enum { SITE_FRESH, SITE_REST, SITE_ADJOINED, SITE_KINDS } site_kind;

typedef struct frame {
    const struct frame *up;
    uint32_t rule;
    uint32_t done; /* children */
    site_kind kind;
    uint32_t features[FRAME_FEATURES];
} frame;

/* A word as it was read. */
typedef struct {
    conllu_span form;
    conllu_span tag; /* "_" if it has none */
    uint32_t feats;  /* a hash of the items of FEATS that the grammar heeds; 0 if it has none */
} token;

/* What the model knows of a word, besides its tag. */
typedef struct {
    uint32_t word;   /* in lower case */
    uint32_t ending; /* with its capital, if it has one */
    uint32_t feats;
} lexeme;

lexeme lexeme_of(conllu_span form, uint32_t feats, bool starts_sentence);

/* The open leaf that a sentence starts with. */
static inline frame frame_start(void)
{
    return (frame){.features[F_LABEL] = START_LABEL};
}

/* Make a finished node its parent, with that child done. If this finishes the parent too, it is
 * SITE_ADJOINED. */
void frame_rise(frame *node, const inventory *known);

/* Choose the children of a site; a finished node becomes the foot. */
void frame_expand(frame *site, const inventory *known, uint32_t number);

/* The next child of a node that is not finished. */
frame frame_child(const frame *parent, const inventory *known);

/* Take a step after the word `last`, which is NULL at first. Stores rule_count + 2 frames, of
 * which the last is the new word. */
void frame_advance(frame *frames, const frame *last, const inventory *known, const step *s,
                   lexeme word);

#endif
