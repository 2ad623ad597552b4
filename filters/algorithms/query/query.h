/* All that one command asks of words: the conditions of --where, and the fields of --by or --rows.
 * notation.c reads them, and query.c makes a sentence ready for them. */
#ifndef QUERY_QUERY_H
#define QUERY_QUERY_H

#include "algorithms/query/condition.h"

enum { MOST_FIELDS = 32 };

/* Start with {0}. */
typedef struct {
    condition *conditions;
    size_t condition_count, condition_capacity;
    word_field fields[MOST_FIELDS];
    conllu_span names[MOST_FIELDS]; /* of those fields, as written */
    size_t field_count;

    /* What stands in each children(), by slot. One that is nested comes after the one around it. */
    condition children[MOST_CHILDREN_FIELDS];
    size_t children_count;
    mistake hint; /* to add to a message that no word was found: "; " and advice, or nothing */
} word_query;

/* The query borrows the text, and is to be freed after a mistake too. */
bool query_add_condition(word_query *q, conllu_span text, mistake *why);
bool query_add_fields(word_query *q, conllu_span list, mistake *why);
void query_free(word_query *q);

/* Refuses a sentence that lacks a column that the query needs. The scope lives in scratch memory,
 * and work->tree may be built anew. The time is linear in the words for each term. */
conllu_status query_scope(workspace *work, const word_query *q, const conllu_sentence *sentence,
                          field_scope *scope);

/* These ask about q->conditions. */
bool word_meets_all(const word_query *q, const field_scope *scope, conllu_id id);
bool word_meets_any(const word_query *q, const field_scope *scope, conllu_id id);
bool sentence_meets_all(const word_query *q, const field_scope *scope); /* each by some word */

#endif
