/* Reading the files of --ids and --exclude. */
#ifndef SELECT_LISTS_H
#define SELECT_LISTS_H

#include "algorithms/prepare/sieve.h"
#include "driver/cli.h"

/* Fill the tests that name a file. Trouble has been reported. */
exit_status lists_read(sieve *s, const cli_settings *settings);

#endif
