/* The sets of labels and the ranks that decide in which order dependents are split off. */
#ifndef PHRASE_RULES_H
#define PHRASE_RULES_H

#include "base/workspace.h"

#define PATTERN_ENDS " \t,=[]"
#define PATTERN_SUBTYPES ":*"
#define PATTERN_ANY "*" /* only in a rank */

enum { PATTERN_SIZE = 64 };

/* A label in a file of rules: "flat" matches that DEPREL, and "flat:*" its subtypes too. */
typedef struct {
    char text[PATTERN_SIZE];
    bool with_subtypes;
} label_pattern;

bool label_pattern_matches(const label_pattern *pattern, conllu_span deprel);

/* Can a file of rules hold this label? */
bool label_pattern_can_name(conllu_span label);

typedef enum { ON_LEFT, ON_RIGHT, HEAD_SIDES } head_side;

static inline const char *side_name(head_side side)
{
    return side == ON_LEFT ? "left" : "right";
}

/* A rank for each label on each side of a head: the side that holds the higher one is split first.
 * A line such as "right conj with nsubj = 7" is narrowed to words that have such a dependent. */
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

/* Add each line, and then finish. They blame line 0, for rules_parse to correct. */
conllu_status ranks_add(rank_table *table, workspace *work, rank_line given);
conllu_status ranks_finish(rank_table *table, workspace *work);

uint32_t ranks_class(const rank_table *table, conllu_span deprel);

/* The rank of a word, whose dependents together meet the lines `met`. */
static inline catena_rank ranks_get(const rank_table *table, uint32_t own, head_side side,
                                    narrowed_lines met)
{
    met &= table->classes[own].subject_to[side];
    return met ? table->narrowed[__builtin_ctzll(met)].rank : table->classes[own].rank[side];
}

typedef enum {
    SET_TIE_LEFT,
    SET_TIE_RIGHT,
    SET_RIGHT_FIRST,
    SET_PAIR_LEFT,
    SET_PAIR_RIGHT,
    SET_LAST,
    RULE_SETS
} rule_set;

enum { RULES_MOST_LABELS = 255 };

typedef struct {
    size_t count;
    struct {
        label_pattern pattern;
        rule_set set;
    } labels[RULES_MOST_LABELS];
    rank_table ranks; /* if given, they take the place of the sets that compare the sides */
} catena_rules;

/* What the rules say of a DEPREL: a bit for each set that has it, then a byte for each tie set
 * with the number of the label that matched, and a byte with its class among the ranks. */
typedef uint32_t label_traits;
enum { TRAITS_CLASS_SHIFT = 24 };

/* A memo_function. */
label_traits rules_traits(const void *rules, conllu_span deprel);

static inline bool traits_in(label_traits traits, rule_set set)
{
    return traits >> set & 1;
}

static inline uint32_t traits_class(label_traits traits)
{
    return traits >> TRAITS_CLASS_SHIFT;
}

/* Do both match the same label of SET_TIE_LEFT or SET_TIE_RIGHT? */
static inline bool traits_tie(label_traits a, label_traits b, rule_set set)
{
    label_traits number = 0xff00U << 8 * set;
    return (a & number) != 0 && ((a ^ b) & number) == 0;
}

/* The text of the shipped rules of this name, or NULL. */
const char *rules_shipped(const char *name);

/* What it blames is a line of `text`, from 0. */
conllu_status rules_parse(catena_rules *rules, workspace *work, conllu_span text);

#endif
