/* Which columns a model was trained with. Its file does not say, so this is told from the weights.
 */
#ifndef PARSER_NEEDS_H
#define PARSER_NEEDS_H

#include "algorithms/parser/model.h"

/* A model of a few sentences shows little: it is taken to need UPOS, and nothing else. */
typedef struct {
    bool column[CONLLU_FEATS + 1]; /* from CONLLU_LEMMA on */
    bool ud_tags;                  /* its UPOS is UD's tag set */
} model_needs;

model_needs needs_of_model(const model *m);

#endif
