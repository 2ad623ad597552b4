/* Makes one treebank of the batches, which it must be given in order. It repairs the sentences that
 * span them, repairs again the few whose repair depends on those before, and gives each sentence a
 * sent_id of its own. */
#ifndef REPAIR_ASSEMBLER_H
#define REPAIR_ASSEMBLER_H

#include "algorithms/repair/batch.h"
#include "algorithms/validate/corpus.h"

typedef struct {
    note_kind kind;
    const char *name; /* of the repair or the check; else NULL */
    uint64_t line;    /* 0 if it is about no line */
    conllu_span text;
    conllu_span sent_id; /* empty if there is none */
} fix_message;

/* Start with {0}, and set the first five. */
typedef struct {
    fix_options options;
    bool stops; /* at the first sentence that is refused */
    void (*write)(void *context, conllu_span text, conllu_span columns, bool declares);
    void (*tell)(void *context, const fix_message *r);
    void *context;

    bool stopped;
    bool failed;   /* memory ran out */
    bool unclosed; /* a sentence lacked its blank line; clear it for each input */
    uint64_t sentences;
    uint64_t words;
    uint64_t changed;
    uint64_t changes;
    uint64_t treeless;
    uint64_t refused;

    joiner open;
    excerpt_list whole;
    fixed_list fixed;
    fixer tools;
    buffer waiting; /* comments with no sentence yet */
    buffer name;
    buffer text;
    corpus_checker corpus;
    unsigned seen;
    unsigned caveats;
    bool named[CHECK_COUNT]; /* as left unrepaired */
    bool last_unclosed;      /* no blank line has come since the last sentence */
} assembler;

void assembler_free(assembler *e);

/* Empties the batch. */
void assembler_take(assembler *e, batch *b);

/* A sentence is held until the next shows that it has ended. This writes it now, for the sake of
 * someone who waits for it, if its text or else its full stop shows that. */
void assembler_flush(assembler *e);

void assembler_end_input(assembler *e);
void assembler_end(assembler *e);

#endif
