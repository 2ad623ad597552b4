/* Conditions on a word, such as "UPOS=NOUN&head.FEATS.Tense!~Past|Fut&ID>HEAD". */
#ifndef QUERY_CONDITION_H
#define QUERY_CONDITION_H

#include "algorithms/query/field.h"
#include "algorithms/query/pattern.h"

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

typedef struct {
    condition_term *terms;
    size_t count, capacity;
    char *text; /* that the terms borrow */
} condition;

/* Is the right side of this term read as text in this sentence? */
bool term_has_text(const condition_term *term, const conllu_sentence *sentence);

bool word_meets(const condition *c, const field_scope *scope, conllu_id id);

#endif
