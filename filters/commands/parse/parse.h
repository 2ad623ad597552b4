/* What the parts of conllu-parse share. */
#ifndef PARSE_PARSE_H
#define PARSE_PARSE_H

#include "algorithms/parser/model.h"
#include "algorithms/tree/one_root.h"
#include "models/runner.h"

enum { ONCE_UNTAGGED, ONCE_DUMMY, ONCE_MIRRORED };

typedef struct {
    plan plan; /* its recipe has no voters if the model is a plain file */
    bool agreement;
    cli_settings settings;
    const char *path; /* of the model */
    unsigned columns; /* that the input must have */
    model_needs needs;
    model *models; /* of the built-in parser, by voter */
    input *parses; /* of another parser, by voter; then one job takes all the blocks */
} parse_config;

/* A job's state is RECIPE_VOTERS of these. Each is filled at its first use. */
typedef struct {
    conllu_sentence *sentence;
    conversion_state *states;
    label_sample labels; /* the model's */
    bool last_first;     /* in the first state: the order in which the voters took their turns */
} voter_state;

void voter_states_free(void *states);

/* Give the sentence the tree that wins the vote. */
conllu_status voters_parse(job *j, conllu_sentence *sentence);

/* Warn of input that lacks a column which the model needs. One sentence shows that it was not
 * tagged. LEMMA, XPOS and FEATS may be empty in some, so they are judged at the input's end. */
conllu_status missing_check_sentence(job *j, conllu_sentence *sentence);
void missing_check_input(filter_totals *totals);

#endif
