/* Comparing two treebanks: which sentences correspond, and how those differ. */
#ifndef DIFFERENCE_DIFFERENCE_H
#define DIFFERENCE_DIFFERENCE_H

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

typedef struct {
    /* A column's name, or what is there on one side only or differs whole: "comment", "word",
     * "range" or "empty_node". */
    conllu_span what;
    bool is_column;
    size_t line[SIDES]; /* an index; for a side that lacks the line, where it would be */
    bool present[SIDES];
    conllu_span value[SIDES];
} difference;

typedef struct {
    const char *columns; /* "HEAD,DEPREL"; if NULL, everything is compared */
    void (*report)(void *context, const difference *found);
    void *context;
} comparison;

void compare_sentences(const comparison *how, const conllu_sentence *const pair[SIDES]);

#endif
