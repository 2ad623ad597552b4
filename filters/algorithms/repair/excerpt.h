/* Some lines of the input, in a form that outlasts the reader: at first what the reader took for a
 * sentence, and after joiner.h what really is one. */
#ifndef REPAIR_EXCERPT_H
#define REPAIR_EXCERPT_H

#include "algorithms/validate/findings.h"

/* Of a sentence under repair, with room for ranges, empty nodes and comments. */
enum { MOST_LINES = 4 * CONLLU_MAX_WORDS };
#define TOO_MANY_LINES "the sentence is longer than the limit of 400,000 lines, with its comments"

typedef struct {
    conllu_span text;    /* tidied lines, each with its end; blank ones keep the count of lines */
    conllu_span source;  /* as it came; empty unless that was asked for */
    conllu_span columns; /* declared; empty for the usual ones */
    conllu_span cause;   /* of the reader's error; empty if it had none */
    uint64_t line;
    uint64_t error_line;
    conllu_id words;  /* 0 unless the reader found it a tree whose roots alone are called so */
    bool in_sequence; /* the reader found its IDs right */
    bool conllx;      /* it is CoNLL-X */
    bool hopeless;    /* by that error, since what has been lost cannot be made up */
    bool cut_off;     /* the error is a suspicion of that */
    bool closed;      /* by a blank line */
} excerpt;

/* It borrows from the sentence and from `room`. Under a layout, it gets the usual ten columns, with
 * the others in MISC. */
excerpt excerpt_of(const conllu_sentence *sentence, bool with_source, buffer *room);

/* Copies of passages, side by side. Start with {0}. */
typedef struct {
    buffer bytes; /* its `failed` tells that memory ran out */
    struct kept_excerpt {
        excerpt rest;
        size_t start;
    } * items;
    size_t count;
    size_t capacity;
} excerpt_list;

void excerpts_free(excerpt_list *list);
void excerpts_clear(excerpt_list *list);
void excerpts_add(excerpt_list *list, const excerpt *p);
/* Valid until the list changes. Its text has CONLLU_PADDING after it. */
excerpt excerpts_get(const excerpt_list *list, size_t index);

/* Add the passages of `parts`, which follow each other in the input, to `list` as one. The reader's
 * error is that of the part at `main`, unless another is ruined or cut off. */
void excerpts_add_joined(excerpt_list *list, const excerpt_list *parts, size_t main);

#endif
