/* Plain text, a sentence a line, with each word answered as it arrives. */
#ifndef INCREMENTAL_LIVE_H
#define INCREMENTAL_LIVE_H

#include "commands/incremental/reading.h"

/* Run over settings->operands. `status` is that of the run so far. */
exit_status live_run(const reading_terms *terms, const cli_settings *settings, exit_status status);

#endif
