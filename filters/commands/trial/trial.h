/* The experiment: train, parse and score. The first parser of the recipe is the plain one, and it
 * is compared with the second, or with the vote of all the others. */
#ifndef TRIAL_TRIAL_H
#define TRIAL_TRIAL_H

#include "models/plan.h"

typedef struct {
    plan plan;
    bool punct;
} trial;

/* Run it on the two operands, and add the report. `counts` gets their numbers of sentences. */
exit_status trial_run(const trial *t, const cli_settings *settings, buffer *report,
                      uint64_t counts[2]);

#endif
