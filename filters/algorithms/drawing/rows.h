/* What stands at each word of a picture: by default FORM, and UPOS below it in smaller type. */
#ifndef DRAWING_ROWS_H
#define DRAWING_ROWS_H

#include "algorithms/query/query.h"

typedef struct {
    size_t count;
    conllu_id words;
    conllu_span *cells; /* made visible, as in script.h; a blank one is empty */
    bool is_default;
    mistake warning;
} word_rows;

/* The rows are q->fields, if there are any, and live in the sentence and in scratch memory. A row
 * that is all blank sets scope->warning. False if memory ran out. */
bool rows_make(word_rows *r, const word_query *q, field_scope *scope, workspace *work);

/* The cells of one word, from the top. */
static inline conllu_span *rows_at(const word_rows *r, conllu_id id)
{
    return r->cells + (id - 1) * r->count;
}

/* Of the word's widest cell, in hundredths of the unit of layout.h. */
int64_t rows_width(const word_rows *r, conllu_id id);

bool row_is_blank(const word_rows *r, size_t row);

/* The first row decides, so a transliteration of Hebrew runs from left to right. */
bool rows_run_right_to_left(const word_rows *r);

#endif
