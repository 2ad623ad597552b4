/* A temporary file for output that cannot be written yet: the first line of an SVG gives the size
 * of the page, which is known only after the last drawing. `*spool` starts as NULL. */
#ifndef DRIVER_SPOOL_H
#define DRIVER_SPOOL_H

#include "driver/output.h"

/* Move `text` to the spool, if it has grown too large to hold. A failure is reported as `out`'s. */
bool spool_hold(FILE **spool, output *out, buffer *text);

/* Write to `out` what the spool holds, if anything, and close the spool. */
void spool_release(FILE *spool, output *out);

#endif
