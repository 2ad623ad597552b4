/* A trained parser, and its file; conllu-train(1) has the layout. */
#ifndef PARSER_MODEL_H
#define PARSER_MODEL_H

#include "algorithms/parser/weights.h"
#include "base/symbols.h"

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

#endif
