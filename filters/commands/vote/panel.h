/* The parses, read side by side: a sentence of each at a time, with the same words. */
#ifndef VOTE_PANEL_H
#define VOTE_PANEL_H

#include "algorithms/recognition/style.h"
#include "algorithms/voting/vote.h"
#include "driver/follower.h"

enum { PANEL_ONCE = 1 }; /* how many of a job's warnings it uses */

/* The driver reads the first file, and this the others. Start with {0}. */
typedef struct {
    size_t count;
    uint64_t first_rerooted; /* the line of the first sentence that some file gave several roots */
    int64_t weights[MOST_VOTERS];
    head_style styles[MOST_VOTERS];
    follower others[MOST_VOTERS - 1];
} panel;

void panel_open(panel *p, const cli_settings *settings);
void panel_close(panel *p);

/* Read the others' parses of `first`. `voters` gets those that have a head, and `count` how many; a
 * malformed one is reported, and left out if --on-error allows. */
conllu_status panel_next(panel *p, job *j, const conllu_sentence *first, voter *voters,
                         size_t *count);

/* Warn of each file that seems not to have been converted back. */
void panel_compare_styles(const panel *p, const char *first);

#endif
