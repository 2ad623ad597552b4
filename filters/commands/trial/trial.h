/* The experiment. Each arm converts the training set and the blind test set, trains, parses, and
 * converts back; then the plain arm is compared with the other one, or with the others' vote. */
#ifndef TRIAL_TRIAL_H
#define TRIAL_TRIAL_H

#include "driver/cli.h"

enum { MOST_CONVERSIONS = 64 };

typedef struct {
    const char *conversions[MOST_CONVERSIONS]; /* each is converters joined by "|" */
    size_t conversion_count;
    bool vote;                 /* each conversion has an arm; else they are stacked in one */
    const char *train_command; /* NULL for the built-in parser */
    const char *parse_command;
    bool punct;
    uint64_t seed;
    size_t width;   /* how many arms may run at once */
    size_t threads; /* for the built-in parser, in each */
} trial;

/* Take the next converter off a conversion. It is empty if there is none, or a quote is open. */
conllu_span trial_next_converter(conllu_span *conversion);

/* Run it on the two operands, and add the report. `counts` gets their numbers of sentences. */
exit_status trial_run(const trial *t, const cli_settings *settings, buffer *report,
                      uint64_t counts[2]);

#endif
