/* The checks that span sentences, such as that each sent_id is unique. A corpus checker goes
 * through the findings of a whole treebank in order, passes the faults on, and judges the facts. */
#ifndef VALIDATE_CORPUS_H
#define VALIDATE_CORPUS_H

#include "algorithms/validate/findings.h"
#include "base/symbols.h"

typedef struct {
    check_id check;
    uint64_t line;
    conllu_span sent_id; /* empty if there is none */
    conllu_span cause;
} check_fault;

typedef void fault_handler(void *context, const check_fault *fault);

typedef struct {
    uint32_t alt;
    uint32_t part;
} parallel_numbers;

/* Start with {0}. */
typedef struct {
    bool returns;   /* carriage returns have been blamed; clear this for each input */
    bool plus;      /* CoNLL-U Plus has been blamed; clear this too */
    bool graphs[2]; /* a sentence has come without, and with, an enhanced graph */
    bool no_space_after;
    symbols sent_ids;
    symbols parallel_ids;
    symbols parallel_sentences;
    parallel_numbers *last_numbers; /* for each of parallel_sentences */
    size_t numbers_capacity;
} corpus_checker;

void corpus_checker_free(corpus_checker *corpus);

/* False if memory ran out. */
bool check_in_corpus(corpus_checker *corpus, const findings *list, fault_handler *handler,
                     void *context);
/* The same for one fault, or for a fact with its value as the cause. */
bool check_one_in_corpus(corpus_checker *corpus, const check_fault *fact, fault_handler *handler,
                         void *context);

#endif
