/* What ranks are learnt from. Each head with its dependents is a family. Its remainders differ only
 * in how many dependents are left on each side, so they form a grid, and any rules walk a path
 * through it, from the whole catena to the head alone. An example says of each remainder in the
 * grid whether it is right. */
#ifndef RANKING_EXAMPLES_H
#define RANKING_EXAMPLES_H

#include "algorithms/phrase/fused.h"
#include "base/symbols.h"

/* The grid, and the work of judging it, grow with the square of these. */
enum { EXAMPLE_MOST_WORDS = 1000, EXAMPLE_MOST_DEPENDENTS = 100 };

typedef enum {
    PHRASE_UNCOUNTED,
    PHRASE_HARMLESS, /* it is not wanted, but crosses none that is */
    PHRASE_FOUND,
    PHRASE_WRONG,
    PHRASE_VERDICTS
} phrase_verdict;

typedef struct {
    uint16_t size; /* a split that leaves it the same took only punctuation, and makes no phrase */
    uint8_t verdict; /* a phrase_verdict */
} remainder_cell;

typedef struct {
    uint32_t kind;
    uint32_t split; /* in a given order, how many splits of the sentence come before its own */
} family_member;

typedef struct {
    uint32_t counts[HEAD_SIDES];
    size_t members; /* where they start: the left ones from the head outwards, then the right */
    size_t cells;   /* where they start */
    uint64_t sentence;
    uint32_t splits; /* that a given order has; 0 if no rules can give it */
} family;

/* Words that no rules can tell apart are of one kind. Its name in `kinds` is an array of uint32_t:
 * the side, the label, and the distinct labels of the word's dependents. */
enum { KIND_SIDE, KIND_LABEL, KIND_DEPENDENTS };

/* Start with {0}. */
typedef struct {
    symbols labels;
    symbols kinds;
    bool *last; /* by label: it is split off last. In scratch memory; NULL if none is. */
    family *families;
    family_member *members;
    remainder_cell *cells;
    size_t family_count, member_count, cell_count;
    size_t family_capacity, member_capacity, cell_capacity;
    uint64_t sentences;
    uint64_t wanted;                   /* phrases of the treebank */
    uint64_t catenae[PHRASE_VERDICTS]; /* which are phrases under any rules */
} examples;

void examples_free(examples *e);

/* Add a family for each head, with no cells yet. `dependents` gets the ID of each new member, in
 * scratch memory. A sentence past the limits is blamed. */
conllu_status examples_add(examples *e, workspace *work, const dependencies *d,
                           conllu_id **dependents);

/* Give the family a grid of uncounted remainders. False if memory ran out. */
bool examples_add_cells(examples *e, family *f);

/* Add a sentence with the order that it gives. */
conllu_status orders_add(examples *e, workspace *work, const dependencies *d,
                         const catena_order *order);

/* After the last order: find the labels that are split off last, and fill the grids. False if
 * memory ran out. */
bool orders_finish(examples *e, workspace *work);

static inline size_t family_size(const family *f)
{
    return (size_t)f->counts[ON_LEFT] + f->counts[ON_RIGHT];
}

static inline remainder_cell *family_cell(const examples *e, const family *f, size_t left,
                                          size_t right)
{
    return &e->cells[f->cells + left * (f->counts[ON_RIGHT] + 1) + right];
}

static inline size_t kind_size(const examples *e, uint32_t kind)
{
    return symbols_text(&e->kinds, kind).size / sizeof(uint32_t);
}

static inline uint32_t kind_item(const examples *e, uint32_t kind, size_t at)
{
    uint32_t item;
    memcpy(&item, symbols_text(&e->kinds, kind).data + at * sizeof item, sizeof item);
    return item;
}

#endif
