/* Rules while they are learnt: every line that could matter to the examples is a candidate, and the
 * chosen ones stand in one order, from the lowest rank up. */
#ifndef RANKING_RANKING_H
#define RANKING_RANKING_H

#include "algorithms/ranking/examples.h"

/* Where several chosen lines match a word, one of a later level wins. */
typedef enum { LEVEL_ANY, LEVEL_SUBTYPES, LEVEL_WHOLE, LEVEL_NARROWED, LINE_LEVELS } line_level;

typedef struct {
    uint32_t *items;
    size_t count, capacity;
} index_list;

typedef struct {
    head_side side;
    line_level level;
    uint32_t label;      /* in ranking.patterns */
    uint32_t dependent;  /* likewise, if it is narrowed */
    uint32_t height;     /* 2 * place + 1, which leaves even numbers to try; 0 if not chosen */
    bool tied;           /* its label is in the tie set of its side */
    uint32_t words;      /* that it matches */
    index_list kinds;    /* that it matches */
    index_list families; /* that have such a word */
    index_list subtypes; /* at LEVEL_SUBTYPES: the lines for its label's whole DEPRELs */
} candidate;

typedef struct {
    index_list candidates;   /* that match it, by level */
    const candidate *winner; /* the one that ranks it */
    uint32_t tie;            /* the one that ties it, or NO_SYMBOL */
    bool matched;            /* the line that is being placed would rank it */
} kind_state;

enum { RANKING_MOST_LINES = 2 * (RANKS_MOST_LABELS + 1) + RANKS_MOST_NARROWED };

/* The first two candidates are "left *" and "right *", which are always chosen. */
typedef struct {
    const examples *examples;
    symbols patterns; /* labels as a file writes them */
    candidate *candidates;
    uint32_t candidate_count;
    kind_state *states; /* by kind */

    uint32_t chosen[RANKING_MOST_LINES];
    uint32_t chosen_count;
    uint32_t *uses; /* by pattern: how often the chosen lines have it */
    size_t patterns_used, narrowed_count, tied_count;
} ranking;

/* With no line chosen but those two, and partly in scratch memory. False if memory ran out; either
 * way it is to be freed. */
bool ranking_make(ranking *r, workspace *work, const examples *e);
void ranking_free(ranking *r);

/* Take a line out, or put it in before the one now at `place`, if the limits of a file allow. */
void ranking_remove(ranking *r, uint32_t line);
bool ranking_has_room(const ranking *r, uint32_t line);
void ranking_insert(ranking *r, uint32_t line, uint32_t place);

/* False if the file has no room. */
bool ranking_set_tied(ranking *r, uint32_t line, bool tied);

/* The height of each member of the family. */
void ranking_heights(const ranking *r, const family *f, uint32_t *heights);

/* Split the family as those heights and the ties say, and count its remainders by verdict. */
void ranking_walk(const ranking *r, const family *f, const uint32_t *heights, uint64_t *verdicts);

/* Add the lines of a file of rules. */
void ranking_add_rules(buffer *out, const ranking *r);

/* How the rules do on their examples. */
typedef struct {
    uint64_t phrases[PHRASE_VERDICTS];
    uint64_t same_orders; /* sentences, if the examples are orders */
} search_result;

/* Add to `out` the file of rules that finds the most phrases, less those that are wrong. The same
 * examples give the same file. False if memory ran out. */
bool search_rules(buffer *out, workspace *work, const examples *e, search_result *result);

#endif
