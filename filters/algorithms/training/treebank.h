/* The training sentences, in memory. Start with {0}. */
#ifndef TRAINING_TREEBANK_H
#define TRAINING_TREEBANK_H

#include "algorithms/parser/words.h"
#include "base/symbols.h"

typedef struct {
    conllu_id count;
    parser_word *words; /* from index 0 */
    conllu_id *heads;   /* by ID */
    uint16_t *labels;
} example;

typedef struct {
    example *examples;
    size_t count;
    size_t capacity;
    uint64_t words;
    symbols labels;
    workspace memory;
} treebank;

void treebank_free(treebank *bank);

/* Add a sentence that has a tree, lifting it first. */
conllu_status treebank_add(treebank *bank, workspace *work, conllu_sentence *sentence);

/* Number the labels again, the commonest first. False if memory ran out. */
bool treebank_rank_labels(treebank *bank);

/* Add a line in LIBSVM's format for each transition of conllu-oracle's. False if memory ran out. */
bool libsvm_add_pairs(buffer *out, workspace *work, const example *sentence);

#endif
