/* conllu-catena --learn: from the inputs to a file of rules. */
#ifndef CATENA_LEARN_H
#define CATENA_LEARN_H

#include "driver/cli.h"

/* Learn from the bracketed trees in the file `trees`, or if it is NULL from the inputs' orders. */
exit_status learn_run(const char *trees, const cli_settings *settings);

#endif
