/* Conditions on a word, such as "UPOS=NOUN&head.FEATS.Tense!~Past|Fut". */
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

/* The test borrows `text`, and is to be freed after a mistake too. */
bool value_test_parse(conllu_span text, value_test *test, mistake *why);
void value_test_free(value_test *test);
bool value_passes(const value_test *test, conllu_span value);

typedef struct {
    word_field field;
    value_test test;
} condition_term;

typedef struct {
    condition_term *terms;
    size_t count;
    char *text; /* that the terms borrow */
    bool needs_tree;
} condition;

bool word_meets(const condition *c, const conllu_sentence *sentence, conllu_id id);

/* The conditions of a repeated option. Start with {0}. */
typedef struct {
    condition *items;
    size_t count, capacity;
    bool needs_tree;
} condition_list;

/* The list is to be freed after a mistake too. */
bool conditions_add(condition_list *list, conllu_span text, mistake *why);
void conditions_free(condition_list *list);

/* Refuses a sentence that lacks a column that they need. */
conllu_status conditions_require(workspace *work, const condition_list *list,
                                 const conllu_sentence *sentence);

/* For a sentence with no tree, where something needs one. */
#define NO_HEADS_WARNING                                                                           \
    "in sentences with no tree (HEAD is _), a head's fields are _; this is the first"

#endif
