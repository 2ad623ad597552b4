/* Repairs a sentence by itself, so that any thread can. editor.h adds what depends on the others.
 */
#ifndef REPAIR_FIXER_H
#define REPAIR_FIXER_H

#include "algorithms/repair/draft.h"
#include "algorithms/validate/checker.h"

typedef struct {
    unsigned repairs;
    bool quiet;        /* nobody will read the notes on changes */
    bool keeps_source; /* a sentence that is refused is to be written as it came */
} fix_options;

typedef struct {
    bool refused;  /* its last note says why */
    bool verbatim; /* its text is that of its passage */
    bool unnamed;  /* its sent_id is only the stem of one */
    bool treeless;
    bool had_text;
    bool spelled;     /* its tokens spell that text */
    conllu_id words;  /* 0 if it is comments alone */
    stored_text text; /* in the list's */
    stored_text name; /* in its own text; empty if it has no sent_id */
    uint64_t name_line;
    size_t changes;
    size_t first_note;
    size_t note_count;
    history history;
} fixed_sentence;

/* Start with {0}. */
typedef struct {
    fixed_sentence *items;
    size_t count;
    size_t capacity;
    buffer text;
    note_list notes;
} fixed_list;

void fixed_free(fixed_list *list);
void fixed_clear(fixed_list *list);

/* Start with {0}. */
typedef struct {
    workspace work;
    workspace checking;
    checker check;
} fixer;

void fixer_free(fixer *f);

/* Add the passage's result to `list`. `carried` are comments that found no sentence before it, and
 * `known` the habits of its source. False if memory ran out. */
bool fix_excerpt(fixer *f, const fix_options *options, const excerpt *p, conllu_span carried,
                 unsigned known, fixed_list *list);

#endif
