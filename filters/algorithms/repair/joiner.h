/* Puts together the passages that make one sentence. The reader cuts at each blank line and before
 * each word 1, but a blank line may be a stray one, and word 1 may be the second. */
#ifndef REPAIR_JOINER_H
#define REPAIR_JOINER_H

#include "algorithms/repair/outline.h"

typedef struct {
    excerpt_list parts;
    outline shape;
} excerpt_group;

/* Start with {0}. */
typedef struct {
    excerpt_group body; /* from the comments of a sentence to the last of its rows so far */
    size_t main;        /* the first part there with rows */
    excerpt_group tail; /* what has come since, with no rows */
    bool flushed;       /* the body has been taken, and only its shape is left */
} joiner;

void joiner_free(joiner *j);
void joiner_clear(joiner *j);
bool joiner_failed(const joiner *j);

/* Take the next passage, and add those to `whole` that it shows to be complete. Without
 * `moves_comments`, a paragraph of comments alone is one. */
void joiner_add(joiner *j, const excerpt *p, bool moves_comments, excerpt_list *whole);

/* The input has ended. */
void joiner_finish(joiner *j, excerpt_list *whole);

/* Add the body to `whole`, if it may be complete, but hold on to it. */
bool joiner_peek(const joiner *j, excerpt_list *whole);
/* Let go of it. Should more of it come after all, that is passed on as ruined. */
void joiner_flush(joiner *j);

#endif
