/* Going through the inputs, and the other version beside them, to draw the chosen sentences. */
#ifndef DRAW_SELECTION_H
#define DRAW_SELECTION_H

#include "commands/draw/gallery.h"
#include "driver/cli.h"

typedef struct {
    const char *against; /* may be NULL */
    const char **picks;  /* the values of --sentence; with none, every sentence is drawn */
    size_t pick_count;
} selection_options;

/* Opens and closes the gallery. Trouble has been reported. */
exit_status selection_draw(const selection_options *options, gallery *g,
                           const cli_settings *settings);

#endif
