/* The likeliest steps that some partial trees can take with the next word, found best first. */
#ifndef INCREMENTAL_SEARCH_H
#define INCREMENTAL_SEARCH_H

#include "algorithms/incremental/model.h"

/* Bounds that keep the work on a word from growing with the sentence. */
enum { MOST_SPINE_RULES = 16, MOST_PASSED = 100 };

typedef struct {
    double probability;
    uint32_t source; /* the caller's number for the partial tree */
    step step;
    uint32_t rules[MOST_SPINE_RULES]; /* the step's */
} candidate;

typedef struct search search;

/* A step is left out if its probability is below `prune` times the likeliest found so far for the
 * word. NULL if memory ran out. */
search *search_new(const model *m, double prune);
void search_free(search *s);

/* Start on a word. Of the window, only the two lexemes count. */
void search_start(search *s, const window *words);

/* Try the word with this tag after `last`, which is NULL at the start of a sentence. */
void search_add(search *s, uint32_t source, const frame *last, double probability,
                uint32_t previous_tag, uint32_t tag);

/* The likeliest step that is left; CONLLU_END if there is none. */
conllu_status search_next(search *s, candidate *found);

#endif
