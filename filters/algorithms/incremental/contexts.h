/* What each choice of the model depends on. */
#ifndef INCREMENTAL_CONTEXTS_H
#define INCREMENTAL_CONTEXTS_H

#include "algorithms/incremental/frame.h"

/* A step makes these in turn: at each finished node whether anything adjoins; then the word; and
 * then, knowing the word, each rule down its spine. */
typedef enum {
    CHOICE_ADJOIN,
    CHOICE_TAG,
    CHOICE_FEATS, /* only for a word that has any */
    CHOICE_ENDING,
    CHOICE_WORD,
    CHOICE_RULE,
    CHOICES
} choice;

/* A context that was seen n times with k outcomes gets the weight n / (n + doubt * k), and the
 * contexts before it share the rest (Witten-Bell). */
typedef struct {
    uint32_t features; /* a bit for each */
    double doubt;      /* 0 after the last level */
} level;

enum { MOST_LEVELS = 12 };

/* From the most general. Every context of a rule has F_NEXT_TAG, so that each rule that it gives
 * can lead down to the word. A level that looks at FEATS is passed over where all those FEATS are
 * 0, so words that have none are parsed by their bare tags. */
extern const level context_levels[CHOICES][SITE_KINDS][MOST_LEVELS + 1];

#endif
