/* Joins the excerpts that make one sentence. The reader cuts at each blank line and before each ID
 * 1, but a blank line may be a stray one, and the 1 may be a slip, as in the IDs 1 2 1 4. */
#ifndef REPAIR_JOINER_H
#define REPAIR_JOINER_H

#include "algorithms/repair/outline.h"

typedef struct {
    excerpt_list parts;
    outline shape;
} excerpt_group;

/* Start with {0}. */
typedef struct {
    excerpt_group body;  /* the open sentence, from its comments to its last row so far */
    size_t main;         /* the index of the body's first part that has rows */
    excerpt_group tail;  /* the excerpts after the body, none of which has rows */
    bool flushed;        /* the body has been written, and only its outline is left */
    bool moves_comments; /* as given to joiner_add() */
} joiner;

void joiner_free(joiner *j);
void joiner_clear(joiner *j);
bool joiner_failed(const joiner *j);

/* Take the next excerpt, and add to `whole` the sentences that are now known to be complete.
 * Without `moves_comments`, a paragraph of only comments counts as a sentence. */
void joiner_add(joiner *j, const excerpt *p, bool moves_comments, excerpt_list *whole);

/* At the end of the input, add to `whole` all that is still held. */
void joiner_finish(joiner *j, excerpt_list *whole);

/* Add a copy of the body to `whole`, and return true, if the body may be complete. */
bool joiner_peek(const joiner *j, excerpt_list *whole);
/* Drop the body, which the caller has written. Any later rows of that sentence will be refused. */
void joiner_flush(joiner *j);

#endif
