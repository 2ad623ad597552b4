/* Kohita et al.'s head-word entropy: how uncertain a word's head's FORM is, given the word's UPOS,
 * DEPREL and FORM, which make its context. */
#ifndef ENTROPY_ENTROPY_H
#define ENTROPY_ENTROPY_H

#include "base/symbols.h"
#include "base/workspace.h"

/* Start with {0}. */
typedef struct {
    symbols texts; /* UPOS tags and FORMs */
    symbols arcs;  /* a context and a head's FORM, counted */
} head_counts;

void head_counts_free(head_counts *counts);

/* Count the arcs of a tree. A DEPREL is numbered in `labels`, without its marks. */
conllu_status head_counts_add(head_counts *counts, const conllu_sentence *sentence, symbols *labels,
                              bool subtypes, workspace *work);

/* The mean entropy is bits / words. */
typedef struct {
    uint64_t words;
    double bits;
} entropy_sum;

/* Add each context that was seen often enough to its label's sum. False if memory ran out. */
bool head_counts_sum(const head_counts *counts, uint64_t min_count, entropy_sum *by_label);

#endif
