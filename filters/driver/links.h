/* Bridge=e1<e2 and SplitAnte=e1<e2 name an entity, e1, whose mentions may be anywhere in the
 * document. Only the output as a whole shows whether any of them is left. */
#ifndef DRIVER_LINKS_H
#define DRIVER_LINKS_H

#include "base/symbols.h"

/* Start with {0}. */
typedef struct {
    symbols mentioned, named; /* the entities of this document */
    const char *file;
    bool warned; /* once a run */
} link_watch;

/* Take the next sentences of the output, of which only the first may start a document. False if
 * memory ran out. */
bool links_watch(link_watch *w, const char *file, conllu_span text);

/* Warn if a named entity has had no mention, and free the tables. */
void links_end_document(link_watch *w);

#endif
