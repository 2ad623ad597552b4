/* A trained parser, parsing with it, and its file; conllu-train(1) has the layout. */
#ifndef PARSER_MODEL_H
#define PARSER_MODEL_H

#include "algorithms/parser/weights.h"
#include "base/symbols.h"
#include "base/workspace.h"

enum { MODEL_VERSION = 1, MODEL_HEADER = 20, MODEL_TRAILER = 8, LEAST_BITS = 8, MOST_BITS = 24 };

/* Where a label was seen. Some label has each. */
enum { LABEL_ON_ROOT = 1, LABEL_ON_DEPENDENT = 2 };

/* A "|" that the treebank itself has in a DEPREL is kept as this, apart from the parser's marks. */
#define HIDDEN_BAR '\x1f'

/* Start with {0}. */
typedef struct {
    uint32_t width; /* of the beam */
    uint32_t reach;
    weights search;
    weights labeller;
    symbols labels; /* the commonest first */
    uint8_t label_uses[MOST_LABELS];
} model;

void parser_model_free(model *m);

void parser_model_encode(const model *m, buffer *bytes);
/* Its last step: store the size in the header, and add the checksum. */
void parser_model_seal(buffer *bytes);

/* The size that a file claims in its first MODEL_HEADER bytes; 0 if it is no model. */
uint64_t parser_model_size(conllu_span header);

/* NULL on success, else the cause. Either way the model is to be freed. */
const char *parser_model_decode(model *m, conllu_span bytes);

/* A longer sentence gets a greedy search and is not lowered, which keeps time and memory small. */
enum { MOST_WORDS_IN_BEAM = 2000 };

/* Set HEAD and DEPREL of a sentence that has words, without reading them. */
conllu_status parse_sentence(const model *m, workspace *work, conllu_sentence *sentence);

/* In every DEPREL; for HIDDEN_BAR. */
conllu_status deprels_replace(workspace *work, conllu_sentence *sentence, char old, char new);

/* A model of a few sentences shows little: it is taken to need UPOS, and nothing else. */
typedef struct {
    bool column[CONLLU_FEATS + 1]; /* from CONLLU_LEMMA on */
    bool ud_tags;                  /* its UPOS is UD's tag set */
} model_needs;

/* Which columns a model was trained with. Its file does not say, but its weights show it. */
model_needs needs_of_model(const model *m);

#endif
