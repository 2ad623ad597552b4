/* An excerpt is some consecutive lines of the input, in a form that outlasts the reader. Before the
 * joiner it is what the reader took for a sentence; after the joiner it is a whole sentence. */
#ifndef REPAIR_EXCERPT_H
#define REPAIR_EXCERPT_H

#include "algorithms/validate/findings.h"

/* The limit for a sentence under repair, with room for ranges, empty nodes and comments. */
enum { MOST_LINES = 4 * CONLLU_MAX_WORDS };
#define TOO_MANY_LINES "the sentence is longer than the limit of 400,000 lines, with its comments"

/* The reader's error. */
typedef struct {
    conllu_span cause; /* empty if it had none */
    uint64_t line;
    bool hopeless; /* data is lost, so the sentence must be refused */
    bool cut_off;  /* it is only a suspicion that the input was cut off */
} excerpt_error;

typedef struct {
    conllu_span text;    /* tidied lines with their line feeds; blank ones keep the count right */
    conllu_span source;  /* the lines as they came; empty unless asked for */
    conllu_span columns; /* the declared columns; empty for the usual ten */
    uint64_t line;
    excerpt_error error;
    conllu_id words;  /* 0 unless the lines are a tree, with "root" on just its roots */
    bool in_sequence; /* the reader found the IDs right */
    bool conllx;      /* the rows have the eight columns of CoNLL-X */
    bool closed;      /* a blank line follows */
} excerpt;

/* The excerpt points into the sentence and into `room`. A sentence read with --layout is given the
 * usual ten columns, with the others in MISC. */
excerpt excerpt_of(const conllu_sentence *sentence, bool with_source, buffer *room);

/* A list that owns copies of excerpts. Start with {0}. */
typedef struct {
    buffer bytes; /* bytes.failed tells that memory ran out */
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
/* The excerpt is valid until the list changes, and has CONLLU_PADDING after its text. */
excerpt excerpts_get(const excerpt_list *list, size_t index);

/* Join `parts`, which follow each other in the input, and add them to `list` as one excerpt. That
 * keeps the error of the part at index `main`, unless another part is hopeless or cut off. */
void excerpts_add_joined(excerpt_list *list, const excerpt_list *parts, size_t main);

#endif
