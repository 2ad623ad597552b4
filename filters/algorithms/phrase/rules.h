/* The sets of labels, and the ranks, that decide in which order a word's dependents are split off.
 */
#ifndef PHRASE_RULES_H
#define PHRASE_RULES_H

#include "algorithms/phrase/ranks.h"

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
