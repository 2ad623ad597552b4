/* A column as a user names it: one of the ten, or one that CoNLL-U Plus declares. */
#ifndef QUERY_COLUMN_H
#define QUERY_COLUMN_H

#include "algorithms/query/mistake.h"
#include "base/columns.h"
#include "base/workspace.h"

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

#endif
