/* Repairs one sentence without the others, so that any thread can. assembler.h does the rest. */
#ifndef REPAIR_FIXER_H
#define REPAIR_FIXER_H

#include "algorithms/repair/draft.h"
#include "algorithms/validate/checker.h"

typedef struct {
    unsigned repairs;
    bool quiet;        /* changes are counted, but get no notes */
    bool keeps_source; /* a refused sentence is to be written as it came */
} fix_options;

typedef struct {
    bool refused;  /* the sentence's last note says why */
    bool verbatim; /* the output is the excerpt's text, and `text` is unused */
    bool unnamed;  /* the sent_id is "auto", which the assembler has yet to number */
    bool treeless;
    bool had_text;
    bool spelled;     /* the tokens spell the "# text" that the sentence came with */
    conllu_id words;  /* 0 if there are only comments */
    stored_text text; /* the output, within fixer.text */
    stored_text name; /* the sent_id, within the output; empty if there is none */
    uint64_t name_line;
    size_t changes;
    size_t first_note;
    size_t note_count;
    history history;
} fixed_sentence;

/* Start with {0}. */
typedef struct {
    fixed_sentence *results; /* one for each excerpt since fixer_clear() */
    size_t count;
    size_t capacity;
    buffer text;
    note_list notes;

    workspace work;
    workspace checking;
    checker check;
} fixer;

void fixer_free(fixer *f);
void fixer_clear(fixer *f);

/* Repair the excerpt, and add to the results. `carried` holds earlier comments that found no
 * sentence, and `known` the SEEN_ bits of the input so far. False if memory ran out. */
bool fix_excerpt(fixer *f, const fix_options *options, const excerpt *p, conllu_span carried,
                 unsigned known);

#endif
