/* The phrases of a phrase-structure treebank, found by the words of their sentence. Treebanks spell
 * punctuation in their own ways, so only letters and digits are compared. */
#ifndef RANKING_PHRASEBANK_H
#define RANKING_PHRASEBANK_H

#include "algorithms/ranking/examples.h"

/* From the word after `start` to the word `end`. */
typedef struct {
    uint32_t start, end;
} word_range;

typedef struct {
    conllu_id words; /* without empty elements */
    size_t lettered; /* where its words start in phrasebank.lettered */
    size_t phrases;  /* where they start */
    size_t phrase_count;
    size_t next; /* the next tree with the same words, in a ring */
    bool used;
} phrasebank_tree;

/* Start with {0}. */
typedef struct {
    symbols sentences;
    size_t *latest; /* by sentence: the tree of its ring that was last added or taken */
    phrasebank_tree *trees;
    word_range *phrases;
    buffer lettered; /* for each word, whether it has a letter or digit */
    size_t tree_count, phrase_count, used;
    size_t latest_capacity, tree_capacity, phrase_capacity;
} phrasebank;

void phrasebank_free(phrasebank *t);

/* Discontinuous phrases are left out. */
conllu_status phrasebank_add(phrasebank *t, workspace *work, const phrase_tree *tree);

/* What a tree says of a sentence, in scratch memory. Punctuation is not counted in the ranges. */
typedef struct {
    uint32_t *counted; /* by ID: how many words count, up to and with this one */
    word_range *phrases;
    size_t count;
} wanted_phrases;

/* Trees with the same words are taken in turn. If there is none, wanted->counted is NULL. */
conllu_status phrasebank_find(phrasebank *t, workspace *work, const dependencies *d,
                              wanted_phrases *wanted);

/* Add the sentence to the examples, as those phrases judge it. */
conllu_status phrases_add(examples *e, workspace *work, const dependencies *d,
                          const wanted_phrases *wanted);

#endif
