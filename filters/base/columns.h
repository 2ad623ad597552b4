/* The names of a sentence's columns. */
#ifndef BASE_COLUMNS_H
#define BASE_COLUMNS_H

#include "base/span.h"

/* Any column but the usual ten. */
#define OTHER_COLUMN ((conllu_column)CONLLU_COLUMNS)

/* In any letter case; OTHER_COLUMN if it is none of the ten. */
static inline conllu_column column_named(conllu_span name)
{
    unsigned position = conllu_sentence_position(NULL, name);
    return position == CONLLU_ABSENT ? OTHER_COLUMN : (conllu_column)position;
}

/* The same in capitals only, as a declaration must spell them. */
static inline conllu_column column_spelt(conllu_span name)
{
    conllu_column column = column_named(name);
    return column != OTHER_COLUMN && span_is(name, conllu_column_name(column)) ? column
                                                                               : OTHER_COLUMN;
}

/* As conllu_sentence_position, but quick for the usual columns. `column` is column_named(name). */
static inline unsigned column_position(const conllu_sentence *sentence, conllu_column column,
                                       conllu_span name)
{
    if (conllu_sentence_columns(sentence).size > 0)
        return conllu_sentence_position(sentence, name);
    return conllu_sentence_has_column(sentence, column) ? column : CONLLU_ABSENT;
}

/* The names that an output must declare for this sentence: none for the usual ten, and none under
 * --layout, which will be given again when the output is read. */
static inline conllu_span declared_columns(const conllu_sentence *sentence)
{
    return conllu_sentence_layout(sentence) == CONLLU_LAYOUT_NONE
               ? conllu_sentence_columns(sentence)
               : span_of("");
}

typedef struct {
    conllu_column column;
    /* Past the named ones: APRED1, APRED2 in conll2009, and COLUMN11, COLUMN12 elsewhere. */
    char name[512];
} column_heading;

/* The column at this position of conllu_line_text, from 0. */
column_heading heading_at(const conllu_sentence *sentence, size_t position);

#endif
