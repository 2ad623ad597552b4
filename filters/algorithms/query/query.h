/* All that one command asks of words: the conditions of --where, and the fields of --by or --rows.
 * notation.c reads them, query.c makes a sentence ready for them, and condition.c answers. */
#ifndef QUERY_QUERY_H
#define QUERY_QUERY_H

#include "algorithms/query/field.h"
#include "algorithms/query/pattern.h"

enum { MOST_FIELDS = 32, MOST_CHILDREN_FIELDS = 64 };

/* NAME=VALUE, NAME!=VALUE, NAME~REGEX or NAME!~REGEX. Start with {0}. */
typedef struct {
    conllu_span name;
    conllu_span value;
    bool negated;
    bool is_regex;
    pattern regex;
} value_test;

/* The test borrows `text`. Its regex is to be freed, after a mistake too. */
bool value_test_parse(conllu_span text, value_test *test, mistake *why);

static inline bool value_passes(const value_test *test, conllu_span value)
{
    return test->negated !=
           (test->is_regex ? pattern_matches(&test->regex, value) : span_equal(test->value, value));
}

/* Such as 12, -0.5 or 1e-05. False for any other text. */
bool value_to_number(conllu_span value, long double *number);

typedef enum {
    TERM_TEXT,  /* UPOS=NOUN, FORM!~^a */
    TERM_FIELD, /* UPOS!=head.UPOS; but FORM=next.js is TERM_TEXT where no column is named "js" */
    TERM_LESS,
    TERM_GREATER
} term_kind;

typedef struct {
    term_kind kind;
    word_field left, right;
    value_test test; /* its name is not used */
    mistake warning; /* for a value that is read as text; empty unless it looks like a slip */
} condition_term;

/* Such as "UPOS=NOUN&head.FEATS.Tense!~Past|Fut&ID>HEAD". */
typedef struct {
    condition_term *terms;
    size_t count, capacity;
    char *text; /* that the terms borrow */
} condition;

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

/* These take a word_query, as OPTION_PARSED gives it. It borrows the text, and is to be freed after
 * a mistake too. */
bool query_add_condition(void *query, conllu_span text, mistake *why);
bool query_add_fields(void *query, conllu_span list, mistake *why);
void query_free(word_query *q);

/* A sentence, with the numbers that are found for all its words at once.
 * Each array is by ID. Those of depths and children are NULL if the sentence has no tree. */
typedef struct {
    const conllu_sentence *sentence;
    conllu_id words;
    const conllu_id *heads;
    const uint32_t *depths;
    const uint32_t *children[MOST_CHILDREN_FIELDS];
    const char *warning; /* why the fields may not say what the user expects, or NULL */
} field_scope;

/* Refuses a sentence that lacks a column that the query needs. The scope lives in scratch memory,
 * and work->tree may be built anew. The time is linear in the words for each term. */
conllu_status query_scope(workspace *work, const word_query *q, const conllu_sentence *sentence,
                          field_scope *scope);

/* Room for a value that is worked out. */
typedef struct {
    char text[12];
} field_digits;

/* "_" for a missing item, and for any field of a word that is not there. */
conllu_span field_value(const word_field *field, const field_scope *scope, conllu_id id,
                        field_digits *digits);

/* Is the right side of this term read as text in this sentence? */
bool term_has_text(const condition_term *term, const conllu_sentence *sentence);

bool word_meets(const condition *c, const field_scope *scope, conllu_id id);

/* These ask about q->conditions. */
bool word_meets_all(const word_query *q, const field_scope *scope, conllu_id id);
bool word_meets_any(const word_query *q, const field_scope *scope, conllu_id id);
bool sentence_meets_all(const word_query *q, const field_scope *scope); /* each by some word */

#endif
