/* Parsing a sentence: the search, the labels, and lowering. */
#ifndef PARSER_PARSE_H
#define PARSER_PARSE_H

#include "algorithms/parser/model.h"
#include "base/workspace.h"

/* A longer sentence gets a greedy search and is not lowered, which keeps time and memory small. */
enum { MOST_WORDS_IN_BEAM = 2000 };

/* Set HEAD and DEPREL of a sentence that has words, without reading them. */
conllu_status parse_sentence(const model *m, workspace *work, conllu_sentence *sentence);

/* In every DEPREL; for HIDDEN_BAR. */
conllu_status deprels_replace(workspace *work, conllu_sentence *sentence, char old, char new);

#endif
