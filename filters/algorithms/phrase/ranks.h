/* A rank for each label on each side of a head: the side that holds the higher one is split first.
 * A line such as "right conj with nsubj = 7" is narrowed to words that have such a dependent. */
#ifndef PHRASE_RANKS_H
#define PHRASE_RANKS_H

#include "algorithms/phrase/pattern.h"
#include "base/workspace.h"

typedef enum { ON_LEFT, ON_RIGHT, HEAD_SIDES } head_side;

static inline const char *side_name(head_side side)
{
    return side == ON_LEFT ? "left" : "right";
}

typedef uint16_t catena_rank;
typedef uint64_t narrowed_lines; /* a bit for each, from the highest rank down */

enum { RANKS_HIGHEST = 999, RANKS_MOST_LABELS = 255, RANKS_MOST_NARROWED = 64 };

/* A DEPREL's class is the most specific label of the ranks that matches it. This one is "*". */
enum { RANKS_ANY = 0 };

typedef struct {
    head_side side;
    uint32_t label; /* a class */
    bool narrowed;
    uint32_t dependent; /* a class */
    catena_rank rank;
} rank_line;

typedef struct {
    label_pattern pattern;
    bool has_line[HEAD_SIDES];
    catena_rank rank[HEAD_SIDES];
    narrowed_lines subject_to[HEAD_SIDES]; /* those whose first label matches */
    narrowed_lines meets;                  /* those whose second label matches */
} rank_class;

/* Start with {0}. */
typedef struct {
    bool given;
    uint32_t last_class;
    rank_class classes[RANKS_MOST_LABELS + 1];
    size_t narrowed_count;
    rank_line narrowed[RANKS_MOST_NARROWED];
} rank_table;

/* Find or make the class of a label. False if there are too many. */
bool ranks_add_class(rank_table *table, const label_pattern *pattern, uint32_t *own);

/* Add each line, and then finish. They blame `line`. */
conllu_status ranks_add(rank_table *table, workspace *work, size_t line, rank_line given);
conllu_status ranks_finish(rank_table *table, workspace *work, size_t line);

uint32_t ranks_class(const rank_table *table, conllu_span deprel);

/* The rank of a word, whose dependents together meet the lines `met`. */
static inline catena_rank ranks_get(const rank_table *table, uint32_t own, head_side side,
                                    narrowed_lines met)
{
    met &= table->classes[own].subject_to[side];
    return met ? table->narrowed[__builtin_ctzll(met)].rank : table->classes[own].rank[side];
}

#endif
