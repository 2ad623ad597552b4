/* A model, with the ways between its trees and those that users give and get. */
#ifndef INCREMENTAL_GRAMMAR_H
#define INCREMENTAL_GRAMMAR_H

#include "algorithms/incremental/beam.h"
#include "algorithms/phrase/fused.h"
#include "commands/incremental/feats.h"
#include "driver/cli.h"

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
