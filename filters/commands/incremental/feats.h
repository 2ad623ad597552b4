/* The option --feats: the items of FEATS that tell words apart, and advice on using it. */
#ifndef INCREMENTAL_FEATS_H
#define INCREMENTAL_FEATS_H

#include "base/symbols.h"

#define DEFAULT_FEATS "Case,PronType,VerbForm"

/* Start with {0}, and free `items`. */
typedef struct {
    const char *list; /* the names that --feats gives, or NULL */
    symbols items;    /* the grammar's items with those names, such as Case=Nom */
    uint64_t nouns;
    uint64_t nouns_with_case;
} heeded_feats;

/* Note the items of a word of the grammar. False if memory ran out. */
bool feats_learn(heeded_feats *heeded, const conllu_sentence *sentence, conllu_id id);

/* A hash of the word's items that were learnt, in whatever order they stand; 0 if it has none. */
uint32_t feats_of_word(const heeded_feats *heeded, const conllu_sentence *sentence, conllu_id id);

/* Warn if the grammar in `path` lacks what the list names, or has cases while there is no list. */
void feats_advise(const heeded_feats *heeded, const char *path);

#endif
