/* The tests that conllu-select puts to a sentence. */
#ifndef PREPARE_SIEVE_H
#define PREPARE_SIEVE_H

#include "algorithms/query/query.h"
#include "base/symbols.h"

typedef struct {
    uint64_t least, most;
} interval;

/* A set of numbers as a user writes it: "1-100,250", "-40", "5-". Start with {0}, and free `items`.
 * They are in order, and do not overlap. */
typedef struct {
    interval *items;
    size_t count;
} intervals;

/* Every number must be within `limits`, which also close the open ends. */
bool intervals_parse(conllu_span text, interval limits, intervals *set, mistake *why);

bool intervals_have(const intervals *set, uint64_t number);

typedef enum {
    TEST_WORDS,
    TEST_NUMBER,
    TEST_FOLD,
    TEST_COMMENT,
    TEST_IDS,
    TEST_EXCLUDE,
    TEST_WHERE,
    TEST_UNIQUE
} test_kind;

typedef struct {
    test_kind kind;
    intervals numbers; /* lengths, places or folds */
    uint64_t folds;
    value_test comment;
    char *key;        /* of that comment */
    const char *file; /* for the caller to fill `listed` from */
    symbols listed;   /* sent_ids, or sentences as sentence_forms() gives them */
} sieve_test;

/* Start with zeroes and the seed. */
typedef struct {
    uint64_t seed;
    sieve_test *tests;
    size_t count, capacity;
    word_query where;
    bool unique;
    bool reads_forms;
    bool counts_places;
    bool divides;        /* some test is no mere search, as --where, --comment and --ids are */
    uint64_t last_place; /* no later sentence passes; 0 if any may */
} sieve;

#define FORMLESS_WARNING                                                                           \
    "the FORMs are _, so such a sentence is no duplicate, and its fold goes by its length alone; " \
    "this is the first"

/* A document passes each test that one of its sentences passes. */
typedef struct {
    bool *passed;   /* by test, then by condition, and last for --unique; zeroed at first */
    conllu_span id; /* the document's; its data is NULL after the first sentence */
} document_verdict;

/* `value` is the option's, and is borrowed. */
bool sieve_add(sieve *s, test_kind kind, const char *value, mistake *why);
void sieve_free(sieve *s);

/* Its FORMs, each with a tab after it, in place of what `text` held. */
conllu_span sentence_forms(buffer *text, const conllu_sentence *sentence);

/* `place` counts from 1. `seen` has the sentences so far, and gets this one if that matters.
 * The scope is that of s->where. With a `document`, the place is the document's, and `passes` says
 * whether the document passes so far. */
conllu_status sieve_judge(workspace *work, const sieve *s, const field_scope *scope, uint64_t place,
                          symbols *seen, document_verdict *document, bool *passes);

#endif
