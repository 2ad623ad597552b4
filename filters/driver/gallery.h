/* The output of a run that shows one sentence at a time. */
#ifndef DRIVER_GALLERY_H
#define DRIVER_GALLERY_H

#include "driver/output.h"

/* Start with zeros, `held` and an open output. */
typedef struct {
    bool held; /* all must wait for a start that is known only at the end */
    output output;
    buffer pending;
    FILE *spool; /* for what is too large to hold */
} gallery;

/* Pass on what is pending, when it is worth a write or else `at_once`. Trouble has been reported.
 */
bool gallery_pass_on(gallery *g, bool at_once);

/* Write `start`, what is held and what is pending; then as output_close. */
exit_status gallery_close(gallery *g, buffer *start, exit_status status);

#endif
