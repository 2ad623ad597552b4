/* Going through the inputs, and another version beside them, to show the sentences that --sentence
 * picks; see conllu-draw(1). */
#ifndef DRIVER_SELECTION_H
#define DRIVER_SELECTION_H

#include "base/workspace.h"
#include "driver/cli.h"
#include "driver/gallery.h"

typedef struct {
    const char *file;
    conllu_sentence *sentence;
    conllu_sentence *other; /* NULL without `against` */
} subject;

typedef struct {
    const char *against; /* may be NULL */
    const char **picks;  /* the values of --sentence; with none, every sentence is shown */
    size_t pick_count;
    const char *verb; /* for -v, such as "drawn" */

    void *context;
    /* Add to g->pending, or blame the sentence. CONLLU_UNREADABLE, after a message, ends the run.
     */
    conllu_status (*show)(void *context, gallery *g, subject s, workspace *work);
    /* Optional: add what comes before and after all that was shown, which waits for it. */
    void (*frame)(void *context, buffer *start, buffer *end);
} selection_plan;

/* Run over settings->operands. Trouble has been reported. */
exit_status selection_run(const selection_plan *plan, const cli_settings *settings);

#endif
