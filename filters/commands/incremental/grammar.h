/* A model, with the ways between its trees and those that users give and get. */
#ifndef INCREMENTAL_GRAMMAR_H
#define INCREMENTAL_GRAMMAR_H

#include "algorithms/incremental/beam.h"
#include "algorithms/phrase/fused.h"
#include "driver/cli.h"

#define DEFAULT_FEATS "Case,PronType,VerbForm"

/* The option --feats. Start with {0}, and free `items`. */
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

typedef struct {
    model model;
    bool from_brackets;
    bool bare; /* its trees had no TOP */
    catena_rules rules;
    heeded_feats feats; /* set its list before loading */
} grammar;

/* Count a treebank of either format. Faults are reported. Free `model` and `feats` in any case. */
exit_status grammar_load(grammar *g, const char *path, const cli_settings *settings);

/* Was it CoNLL-U, or IC-fused trees in brackets? */
static inline bool grammar_has_dependencies(const grammar *g)
{
    return g->model.known.tagless;
}

/* The order of splitting, by the paper's rules. */
conllu_status grammar_order(const grammar *g, workspace *work, const dependencies *d,
                            catena_order *order);

/* A sentence's own tree as the model would have it: lifted, and with one root. */
conllu_status grammar_tree_of(const grammar *g, workspace *work, const conllu_sentence *sentence,
                              phrase_tree *tree);

/* The dependencies of a whole sentence, if the grammar has any. `tokens` count from 0. */
conllu_status grammar_dependencies(const grammar *g, workspace *work, const derivation *parse,
                                   const token *tokens, dependencies *d);

/* Add the tree in brackets; if `partial`, with its open leaves. */
conllu_status grammar_write(const grammar *g, workspace *work, const derivation *parse,
                            const token *tokens, bool partial, buffer *out);

#endif
