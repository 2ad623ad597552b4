/* Repairs the sentences of a treebank, which it must be given in order. */
#ifndef REPAIR_FIXER_H
#define REPAIR_FIXER_H

#include "algorithms/repair/draft.h"
#include "algorithms/validate/checker.h"
#include "algorithms/validate/ledger.h"

/* Start with {0}, and set the first three. */
typedef struct {
    unsigned repairs;
    fault_handler *on_fault_left;
    void *context;

    /* Of the last sentence. */
    buffer text; /* empty if it was comments alone, and they are waiting */
    change_list changes;
    conllu_span sent_id;
    bool treeless;

    buffer waiting; /* comments with no sentence yet; write them out after the last */
    uint64_t sentences;
    buffer name;
    checker check;
    ledger book;
} fixer;

void fixer_free(fixer *f);

/* The sentence may be malformed. Blames what would still be so after the repairs. */
conllu_status fix_sentence(fixer *f, workspace *work, const conllu_sentence *sentence);

#endif
