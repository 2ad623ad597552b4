/* The repairer behind conllu-fix; this is its entry header. A sentence passes through five steps.
 *
 * 1. excerpt.h  What the reader took for a sentence, malformed or not, becomes an excerpt: its
 *               lines, with the reader's error. Other layouts are turned into the usual ten
 * columns.
 * 2. joiner.h   In damaged input the reader may cut in the wrong place, so excerpts are split and
 *               joined until each is one sentence. outline.h decides that from IDs and heads.
 * 3. fixer.h    The checker (validate/) sees the sentence first, and a valid one goes on unchanged.
 *               Any other is read into a draft (draft.h) of comments and rows: read.c takes the
 *               lines, lines.h guesses what each is, and rows.c cuts them into fields.
 * 4. repairs.h  The repairs run on the draft in rounds, until the result is valid or stops
 *               changing. Each change leaves a note. A sentence whose meaning is unclear is
 *               refused.
 * 5. here       The assembler writes the sentences in order, reports their notes, and gives each a
 *               sent_id of its own.
 *
 * Steps 1 to 4 run on many threads, each with a batch (batch.h) of the input. The assembler must be
 * given the batches in order. It runs steps 2 to 4 itself for a sentence that spans two batches,
 * and runs 3 and 4 again for the few whose repair depends on earlier sentences (see `history`). */
#ifndef REPAIR_ASSEMBLER_H
#define REPAIR_ASSEMBLER_H

#include "algorithms/repair/batch.h"
#include "algorithms/validate/corpus.h"

typedef struct {
    note_kind kind;
    const char *name; /* of the repair or the failed check; else NULL */
    uint64_t line;    /* 0 if the message is about no line */
    conllu_span text;
    conllu_span sent_id; /* empty if there is none */
} fix_message;

/* Start with {0}, and set the members from `options` to `context`. */
typedef struct {
    fix_options options;
    bool stops; /* at the first sentence that is refused */
    void (*write)(void *context, conllu_span text, conllu_span columns, bool declares);
    void (*tell)(void *context, const fix_message *r);
    void (*drop)(void *context, conllu_span text); /* optional: takes a sentence that is left out */
    void *context;

    bool stopped;
    bool failed;   /* memory ran out */
    bool unclosed; /* a sentence lacked its blank line; the caller clears this for each input */
    uint64_t sentences;
    uint64_t words;
    uint64_t changed;
    uint64_t changes;
    uint64_t treeless;
    uint64_t refused;

    joiner open;
    excerpt_list whole;
    fixer fixed;
    buffer waiting; /* comments with no sentence yet */
    buffer name;
    buffer text;
    corpus_checker corpus;
    unsigned seen;
    unsigned caveats;
    bool named[CHECK_COUNT]; /* the checks already reported as not repaired */
    bool last_unclosed;      /* the last sentence had no blank line after it */
} assembler;

void assembler_free(assembler *e);

/* Write the sentences of the next batch of the input, and empty the batch. */
void assembler_take(assembler *e, batch *b);

/* A sentence is normally held until the next one starts. For a pipe that has paused, write the held
 * sentence now if it looks complete: its tokens spell its text, or it has no text and ends in a
 * full stop. */
void assembler_flush(assembler *e);

void assembler_end_input(assembler *e);
void assembler_end(assembler *e);

#endif
