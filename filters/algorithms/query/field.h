/* Something that a word has: UPOS, FEATS.Case, head.head.LEMMA. */
#ifndef QUERY_FIELD_H
#define QUERY_FIELD_H

#include "algorithms/query/column.h"

typedef struct {
    size_t climbs; /* how many times "head." stands before it */
    named_column column;
    conllu_span item; /* of FEATS or MISC; empty for the whole column */
} word_field;

/* The field borrows `text`. */
bool field_parse(conllu_span text, word_field *field, mistake *why);

/* Refuses a sentence that lacks a column that the field needs. */
conllu_status field_require(workspace *work, const word_field *field,
                            const conllu_sentence *sentence);

bool field_needs_tree(const word_field *field);

/* "_" for a missing item, and for any field of a head that is no word. */
conllu_span field_value(const word_field *field, const conllu_sentence *sentence, conllu_id id);

#endif
