/* Sentences that are held until the input ends: a uniform sample of it (Vitter's Algorithm R), or
 * all of it. */
#ifndef PREPARE_RESERVOIR_H
#define PREPARE_RESERVOIR_H

#include "base/random.h"
#include "base/symbols.h"

typedef struct {
    char *text;
    size_t size;
    uint64_t place;
    uint32_t columns; /* a symbol of the reservoir's */
    bool declares;    /* its columns */
} held_sentence;

/* Start with zeroes, and the first three. */
typedef struct {
    uint64_t limit;
    bool shuffles;
    random_source random;

    uint64_t offered;
    held_sentence *items;
    size_t count, capacity;
    symbols columns;
} reservoir;

void reservoir_free(reservoir *r);

/* For a shuffle, the sentence loses its declaration of columns, whose place is the file's start. */
conllu_status reservoir_offer(reservoir *r, conllu_sentence *sentence);

/* Put the items in input order, or shuffle them. */
void reservoir_arrange(reservoir *r);

#endif
