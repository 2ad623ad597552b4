/* Precision against delay, as in table 4 of Kato, Matsubara and Inagaki. */
#ifndef INCREMENTAL_REPORT_H
#define INCREMENTAL_REPORT_H

#include "algorithms/incremental/beam.h"

enum { REPORT_THRESHOLDS = 7 };
enum { REPORT_EXACT, REPORT_ALL, REPORT_SETS }; /* of sentences */

/* Whole numbers, so that the sums do not depend on how the work was divided. */
typedef struct {
    uint64_t sentences;
    uint64_t outputs;
    uint64_t valid;
    uint64_t max_delay;
    uint64_t delay; /* of one sentence, the sum; of several, their means in billionths */
} delay_row;

/* Of one sentence, or of several. Start with {0}. */
typedef struct {
    delay_row rows[REPORT_SETS][REPORT_THRESHOLDS];
} report;

/* Judge what the beam commits to after reading `words` words. */
conllu_status report_word(report *sentence, beam *b, workspace *work, const step *gold,
                          conllu_id words);

/* Does the gold tree descend from it? */
bool derivation_is_valid(const derivation *partial, const step *gold);

void report_add_sentence(report *sum, report *sentence, bool exact);
void report_add(report *sum, const report *more);
void report_write(buffer *out, const report *r);

#endif
