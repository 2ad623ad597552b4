/* Something that a word has: UPOS, FEATS.Case, head.next.LEMMA, depth, children(UPOS=ADJ). */
#ifndef QUERY_FIELD_H
#define QUERY_FIELD_H

#include "base/columns.h"
#include "base/mistake.h"
#include "base/workspace.h"

/* A column as a user names it: one of the ten, or one that CoNLL-U Plus declares. */
typedef struct {
    conllu_column standard; /* or OTHER_COLUMN */
    conllu_span name;
} named_column;

/* In any letter case; the column borrows `name`. What looks like a slip for one of the ten is a
 * mistake, unless a ":" comes first. Whether any other name is right, only the input can tell. */
bool column_parse(conllu_span name, named_column *column, mistake *why);

/* Refuses a sentence that lacks it. */
conllu_status column_require(workspace *work, const named_column *column,
                             const conllu_sentence *sentence);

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

/* The "head.", "next.", "prev." and "self." that the text starts with. All four have this size. */
enum { STEP_SIZE = sizeof "head." - 1 };
conllu_span field_steps(conllu_span text);

/* Any field but children(), which notation.c reads. The field borrows `text`. */
bool field_parse(conllu_span text, word_field *field, mistake *why);

/* Is it read from a column of this sentence, not worked out from the tree? */
bool field_is_column(const word_field *field, const conllu_sentence *sentence);

#endif
