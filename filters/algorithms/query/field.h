/* Something that a word has: UPOS, FEATS.Case, head.next.LEMMA, depth, children(UPOS=ADJ). */
#ifndef QUERY_FIELD_H
#define QUERY_FIELD_H

#include "algorithms/query/column.h"

enum { MOST_CHILDREN_FIELDS = 64 };

/* FIELD_NUMBER is a number beside < or >, such as the 20 of "distance>20". */
typedef enum { FIELD_COLUMN, FIELD_DISTANCE, FIELD_DEPTH, FIELD_CHILDREN, FIELD_NUMBER } field_kind;

typedef struct {
    field_kind kind;
    conllu_span steps;   /* as written: "head.next." */
    named_column column; /* a column that the input declares as "depth" is read for FIELD_DEPTH */
    conllu_span item;    /* of FEATS or MISC; empty for the whole column */
    size_t slot;         /* for FIELD_CHILDREN, in field_scope.children */
    long double number;  /* for FIELD_NUMBER */
} word_field;

/* A sentence, with the numbers that are found for all its words at once; see query_scope().
 * Each array is by ID. Those of depths and children are NULL if the sentence has no tree. */
typedef struct {
    const conllu_sentence *sentence;
    conllu_id words;
    const conllu_id *heads;
    const uint32_t *depths;
    const uint32_t *children[MOST_CHILDREN_FIELDS];
    const char *warning; /* why the fields may not say what the user expects, or NULL */
} field_scope;

/* The "head.", "next.", "prev." and "self." that the text starts with. */
conllu_span field_steps(conllu_span text);

/* Any field but children(), which notation.c reads. The field borrows `text`. */
bool field_parse(conllu_span text, word_field *field, mistake *why);

/* Is there a "head." among its steps? */
bool field_climbs(const word_field *field);

/* Is it read from a column of this sentence, not worked out from the tree? */
bool field_is_column(const word_field *field, const conllu_sentence *sentence);

/* Room for a value that is worked out. */
typedef struct {
    char text[12];
} field_digits;

/* The two halves of field_value: the word that the steps lead to, or 0 if one of them leaves the
 * sentence; and the value there. */
conllu_id field_walk(const word_field *field, const field_scope *scope, conllu_id id);
conllu_span field_own_value(const word_field *field, const field_scope *scope, conllu_id id,
                            field_digits *digits);

/* "_" for a missing item, and for any field of a word that is not there. */
static inline conllu_span field_value(const word_field *field, const field_scope *scope,
                                      conllu_id id, field_digits *digits)
{
    if (field->steps.size > 0 && (id = field_walk(field, scope, id)) == 0)
        return span_of("_");
    if (field->item.size == 0 && field->column.standard != OTHER_COLUMN)
        return conllu_word_field(scope->sentence, id, field->column.standard);
    return field_own_value(field, scope, id, digits);
}

#endif
