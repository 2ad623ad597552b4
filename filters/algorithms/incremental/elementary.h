/* Elementary trees (Kato, Matsubara and Inagaki): a tree is cut into one a word, and combined
 * again from left to right. An elementary tree is kept as the rules down its spine. */
#ifndef INCREMENTAL_ELEMENTARY_H
#define INCREMENTAL_ELEMENTARY_H

#include "algorithms/phrase/phrase.h"
#include "base/symbols.h"

/* Children that stand for no label of their own. */
enum {
    CHILD_FOOT = 1, /* the first child of an auxiliary tree, which has its parent's label */
    CHILD_REST,     /* a remainder: the same phrase goes on, and nothing adjoins to it */
    CHILD_WORD,     /* a word with any tag */
    FIRST_LABEL     /* from here on, labels and tags in turn: see label_is_tag */
};

static inline bool label_is_tag(uint32_t label)
{
    return label >= CHILD_WORD && label % 2 == CHILD_WORD % 2;
}

/* The children of a node, whatever its own label. */
typedef struct {
    uint32_t first; /* in inventory.children */
    uint32_t size;
    uint32_t head; /* the child that gives the node its head word */
} rule;

/* The labels, tags and rules of a treebank. Start with {0}. */
typedef struct {
    bool tagless; /* rules have CHILD_WORD in place of each tag */
    symbols labels;
    symbols tags;
    symbols rule_texts;
    rule *rules;
    size_t rule_capacity;
    uint32_t *children;
    size_t child_count;
    size_t child_capacity;
} inventory;

void inventory_free(inventory *known);

/* The label of a tag, by its symbol in inventory.tags. */
static inline uint32_t tag_label(uint32_t symbol)
{
    return symbol == NO_SYMBOL ? NO_SYMBOL : FIRST_LABEL + 2 * symbol + 1;
}

/* The label of the first tree's root, where every derivation starts. */
enum { START_LABEL = FIRST_LABEL };

static inline uint32_t rule_child(const inventory *known, uint32_t number, uint32_t index)
{
    return known->children[known->rules[number].first + index];
}

/* One word's elementary tree, and where it goes. */
typedef struct {
    const uint32_t *rules; /* from the top; if the first has a foot, the tree is adjoined */
    uint32_t rule_count;
    uint32_t passed; /* finished nodes above the word before, at which nothing adjoins */
    uint32_t tag;
    bool stray; /* no tree fitted, and the word is put beside the one before */
} step;

/* Add what a tree has. It must be continuous, and no only child may have its parent's label. */
conllu_status inventory_add(inventory *known, const phrase_tree *tree);

/* A step for each word of such a tree, in scratch memory. What is not known is NO_SYMBOL. */
conllu_status elementary_cut(const inventory *known, workspace *work, const phrase_tree *tree,
                             step **steps);

/* The tree after `count` steps, with open leaves for what is to come, and with no forms. */
conllu_status elementary_combine(const inventory *known, workspace *work, const step *steps,
                                 conllu_id count, phrase_tree *tree);

#endif
