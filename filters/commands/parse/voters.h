/* Parsing a sentence with a model that remembers its conversions. Each voter does in memory what
 *
 *     conllu-strip --tree | CONVERT | conllu-parse | conllu-merge | CONVERT -r | conllu-merge
 *
 * does, and then they vote. */
#ifndef PARSE_VOTERS_H
#define PARSE_VOTERS_H

#include "algorithms/parser/model.h"
#include "algorithms/tree/one_root.h"
#include "driver/filter.h"
#include "models/recipe.h"

/* A job's state is RECIPE_VOTERS of these. Each is filled at its first use. */
typedef struct {
    conllu_sentence *sentence;
    conversion_state *states;
    label_sample labels; /* the model's */
    bool last_first;     /* in the first state: the order in which the voters took their turns */
} voter_state;

void voter_states_free(void *states);

/* Give the sentence the tree that wins. The built-in parser has its `models`, by voter. Another has
 * run already, and each voter's next sentence is in `parses`. */
conllu_status voters_parse(job *j, const recipe *r, const model *models, input *parses,
                           bool marks_agreement, conllu_sentence *sentence);

#endif
