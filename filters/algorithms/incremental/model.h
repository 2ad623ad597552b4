/* The probabilities of a step, from counts of a treebank's derivations. */
#ifndef INCREMENTAL_MODEL_H
#define INCREMENTAL_MODEL_H

#include "algorithms/incremental/counts.h"
#include "algorithms/incremental/frame.h"

/* A step makes these in turn: at each finished node whether anything adjoins; then the word; and
 * then, knowing the word, each rule down its spine. */
typedef enum {
    CHOICE_ADJOIN,
    CHOICE_TAG,
    CHOICE_FEATS, /* only for a word that has any */
    CHOICE_ENDING,
    CHOICE_WORD,
    CHOICE_RULE,
    CHOICES
} choice;

/* A context that was seen n times with k outcomes gets the weight n / (n + doubt * k), and the
 * contexts before it share the rest (Witten-Bell). */
typedef struct {
    uint32_t features; /* a bit for each */
    double doubt;      /* 0 after the last level */
} level;

enum { MOST_LEVELS = 12 };

/* From the most general. Every context of a rule has F_NEXT_TAG, so that each rule that it gives
 * can lead down to the word. A level that looks at FEATS is passed over where all those FEATS are
 * 0, so words that have none are parsed by their bare tags. */
extern const level context_levels[CHOICES][SITE_KINDS][MOST_LEVELS + 1];

/* A rule that may lead to a tag. Those of one general context are linked, from 1. */
typedef struct {
    uint32_t rule;
    uint32_t next;
} rule_option;

/* Start with {0}, and set known.tagless for trees from transform_from_dependencies. In those any
 * rule may stand under any label; in others only under the labels that the treebank shows. */
typedef struct {
    inventory known;
    count_table counts;
    rule_option *options;
    size_t option_count;
    size_t option_capacity;
} model;

/* Free it, and make it {0} again. */
void model_clear(model *m);

/* Count a tree that suits inventory_add. `feats` has each word's token.feats by ID, or is NULL. */
conllu_status model_learn(model *m, workspace *work, const phrase_tree *tree,
                          const uint32_t *feats);

/* The words on both sides of a step. */
typedef struct {
    uint32_t previous_tag;
    lexeme previous;
    uint32_t tag;
    lexeme word;
} window;

/* That something adjoins at a finished node; of the window, only the word before counts. */
double model_adjoins(const model *m, const frame *site, const window *w);

/* That the window's word, with its tag and FEATS, comes next at this site. */
double model_word(const model *m, const frame *site, const window *w);

/* The same anywhere, for choosing the tags that are worth trying. */
double model_word_alone(const model *m, uint32_t tag, lexeme word);

typedef struct {
    uint32_t rule;
    double probability;
} weighted_rule;

/* Store the rules that may expand a site on the way down to the window's word, the likeliest
 * first, and return their number. There must be room for all of known.rule_texts. */
size_t model_rules(const model *m, const frame *site, const window *w, weighted_rule *rules);

#endif
