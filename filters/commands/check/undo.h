/* The pipeline that undoes what the converters have done to a file. */
#ifndef CHECK_UNDO_H
#define CHECK_UNDO_H

#include "base/buffer.h"
#include "driver/cli.h"

/* Warn of what shows in `sample`, the start of `file`, and end with "undo with: PIPELINE". Marks
 * are faults, so a short look will do unless the sample `has_faults`. The sample is used up. False
 * if memory ran out. */
bool undo_tell(const char *file, buffer *sample, bool has_faults, const cli_settings *settings);

#endif
