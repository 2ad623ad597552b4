/* Walks two treebanks side by side, and finds its place again where their sentences differ. */
#ifndef DIFFERENCE_ALIGN_H
#define DIFFERENCE_ALIGN_H

#include "base/workspace.h"

/* How many sentences of each side are looked at to find the place again. */
enum { ALIGN_WINDOW = 2048 };

enum { SIDE_A, SIDE_B, SIDES };

typedef struct {
    conllu_sentence *sentence;
    uint64_t id;    /* a hash of its sent_id; 0 if it has none */
    uint64_t forms; /* a hash of its words */
} held_sentence;

typedef struct {
    /* The next sentence, valid until the next call; NULL at the end. */
    const conllu_sentence *(*next)(void *source);
    void *source;
    const conllu_sentence *fresh;     /* read, but not held */
    held_sentence held[ALIGN_WINDOW]; /* a ring */
    size_t first;
    size_t count;
    size_t given; /* by the last step */
    bool ended;
} align_side;

/* Start with zeroes, and each side's `next` and `source`. */
typedef struct {
    align_side sides[SIDES];
    size_t searched;      /* no sentences match among the first so many of each side */
    size_t astray[SIDES]; /* sentences before the place where the sides meet again */
    bool failed;          /* memory ran out */
} aligner;

/* Sentences that correspond: one of each side, one of one side, or runs with the same words that
 * are split otherwise. They are valid until the next step. */
typedef struct {
    const conllu_sentence *first[SIDES];
    size_t count[SIDES];
} alignment;

/* False at the end of both sides, or on failure. */
bool align_step(aligner *a, alignment *step);

/* The first sentence of this side that no earlier step took; NULL at its end. */
const conllu_sentence *align_upcoming(aligner *a, size_t which);

void align_free(aligner *a);

#endif
