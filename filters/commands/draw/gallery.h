/* The output of a run: figures in one format. */
#ifndef DRAW_GALLERY_H
#define DRAW_GALLERY_H

#include "algorithms/drawing/svg.h"
#include "algorithms/drawing/text.h"
#include "driver/output.h"

typedef enum { GALLERY_TEXT, GALLERY_SVG, GALLERY_TIKZ } gallery_format;

/* Start with the format, the style and zeros. */
typedef struct {
    gallery_format format;
    text_style style;
    output output;
    buffer pending;
    svg_page page;
    FILE *spool; /* for SVG that must wait for its start and is too large to hold */
} gallery;

/* As the functions of output.h. Trouble has been reported. */
bool gallery_open(gallery *g, const char *path);
bool gallery_add(gallery *g, const figure *f, workspace *work);
exit_status gallery_close(gallery *g, exit_status status);

#endif
