/* Where two sentences meet in the output that did not meet in the input, the carrier writes the
 * declarations and boundaries that the second one needs. It sees the output in order, so it does
 * not matter where the blocks were cut. */
#ifndef DRIVER_CARRIER_H
#define DRIVER_CARRIER_H

#include "base/symbols.h"
#include "base/wide_comments.h"
#include "driver/diag.h"

/* What becomes of the "# newdoc" and "# newpar" of a sentence that is left out. */
typedef enum {
    BOUNDARIES_UNTOUCHED, /* only --on-error=drop leaves sentences out, and it carries them */
    BOUNDARIES_CARRIED,
    BOUNDARIES_WATCHED, /* they are lost, with a warning if that does harm */
    BOUNDARIES_LOST,
    BOUNDARIES_UNWRITTEN /* the output has no comments, so not even declarations are carried */
} boundary_policy;

/* What lies before a sentence of the output. */
typedef struct {
    conllu_span skipped; /* the wide comments of the sentences that were left out */
    unsigned repeated;   /* the kinds of comment in `skipped` that the output has had already */
    bool follows_gap;    /* in the input, the sentence did not follow the last one written */
    place where;
    bool is_plain; /* the sentence is known to have no wide comment of its own */
} seam;

/* Bridge=e1<e2 and SplitAnte=e1<e2 name an entity, e1, whose mentions may be anywhere in the
 * document. Only the output as a whole shows whether any of them is left. */
typedef struct {
    bool is_on;               /* mentions may be lost in this run */
    bool warned;              /* once a run */
    symbols mentioned, named; /* the entities of this document */
    const char *file;
} link_watch;

/* Take the next sentences of the output, of which only the first may start a document. False if
 * memory ran out. */
bool links_watch(link_watch *w, const char *file, conllu_span text);

/* Warn if a named entity has had no mention, and free the tables. */
void links_end_document(link_watch *w);

/* Start with zeroes, the policy, `waits` and `links.is_on`. */
typedef struct {
    _Atomic boundary_policy policy; /* the warning ends the watching; workers read it meanwhile */
    bool waits;                     /* a sentence with a final SpaceAfter=No waits for the next */
    buffer declarations;            /* in force at the end of the output */
    buffer skipped;                 /* comments that wait for a sentence */
    bool in_gap;
    bool ends_unspaced; /* the last token that carrier_release saw has SpaceAfter=No */
    link_watch links;
} carrier;

/* The kinds of wide comment that the policy needs to know of. */
unsigned carrier_kinds(const carrier *c);

/* `out` holds the end of the output, and `text` comes next. Add what has to stand between them.
 * Returns how many bytes of `text` had to be added first. An empty text only adds to the gap. */
size_t carrier_join(carrier *c, buffer *out, conllu_span text, const seam *s);

/* Call it on the last sentence of a text that is to be written out. Returns the sentence's size if
 * it must wait, because the next may take its SpaceAfter=No away, and else 0. */
size_t carrier_release(carrier *c, conllu_span sentence);
conllu_span last_sentence(conllu_span text);

#endif
