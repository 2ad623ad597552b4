/* Putting a sentence's lines in another order. Like private.h, this is not exported. */
#ifndef CONLLU_REORDER_H
#define CONLLU_REORDER_H

#include "private.h"

/* Line `order[i]` becomes line i, and the words' ID and HEAD follow. Ranges, empty nodes and DEPS
 * are the caller's to renumber. */
conllu_status conllu_sentence_reorder(conllu_sentence *sentence, const uint32_t *order);

/* Give a range or an empty node the ID "first-second" or "first.second". */
conllu_status conllu_line_set_pair(conllu_sentence *sentence, size_t line, const uint32_t pair[2]);

#endif
