/* Reading the user's treebanks, whatever their encoding and layout, into plain CoNLL-U. */
#ifndef TRIAL_INTAKE_H
#define TRIAL_INTAKE_H

#include "driver/cli.h"

typedef struct {
    const cli_settings *settings;
    size_t operand;
    bool is_gold; /* it is to be scored against */
} intake;

/* Write that operand to standard output. `context` is an intake. */
exit_status intake_run(const void *context);

#endif
