/* Texts that are held until the input ends: a uniform sample of those offered (Vitter's Algorithm
 * R), or all of them. */
#ifndef PREPARE_RESERVOIR_H
#define PREPARE_RESERVOIR_H

#include "base/buffer.h"
#include "base/random.h"

typedef struct {
    uint64_t place; /* first, for sort_by_key */
    buffer text;
} held_text;

/* Start with zeroes, and the first three. */
typedef struct {
    uint64_t limit;
    bool shuffles;
    random_source random;

    uint64_t offered;
    held_text *items;
    size_t count, capacity;
} reservoir;

void reservoir_free(reservoir *r);

/* Offer a text. `room` gets an empty buffer to put it in, or NULL if the text is not drawn. */
conllu_status reservoir_offer(reservoir *r, buffer **room);

/* Put the items in input order, or shuffle them. */
void reservoir_arrange(reservoir *r);

#endif
