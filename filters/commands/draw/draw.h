/* conllu-draw's run: each chosen sentence as a figure in one format. */
#ifndef DRAW_DRAW_H
#define DRAW_DRAW_H

#include "driver/selection.h"

typedef enum { DRAW_TEXT, DRAW_SVG, DRAW_TIKZ } draw_format;

typedef struct {
    draw_format format;
    bool ascii;
    selection_plan selection; /* with `against` and the picks */
} draw_options;

exit_status draw_run(const draw_options *options, const cli_settings *settings);

#endif
