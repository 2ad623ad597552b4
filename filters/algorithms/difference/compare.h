/* The differences between two versions of one sentence. */
#ifndef DIFFERENCE_COMPARE_H
#define DIFFERENCE_COMPARE_H

#include "algorithms/difference/align.h"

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
    conllu_span columns; /* "HEAD,DEPREL"; with NULL data, everything is compared */
    void (*report)(void *context, const difference *found);
    void *context;
} comparison;

void compare_sentences(const comparison *how, const conllu_sentence *const pair[SIDES]);

#endif
