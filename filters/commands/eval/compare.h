/* Reading a gold file and one or two systems' files side by side, once. Sentences are held only
 * until the files next end a sentence at the same place. */
#ifndef EVAL_COMPARE_H
#define EVAL_COMPARE_H

#include "algorithms/query/query.h"
#include "algorithms/score/score.h"
#include "driver/cli.h"

enum { MOST_SYSTEMS = 2 };

/* Start with {0} and the options. The caller frees the labels and the tallies. */
typedef struct {
    score_options options;
    word_query where; /* a gold word is scored if it meets all the conditions */
    size_t systems;
    symbols labels;
    tally tallies[MOST_SYSTEMS];
    uint64_t words; /* of the gold file */
} evaluation;

/* The operands are the gold file and the systems'. Trouble has been reported. */
exit_status evaluation_run(evaluation *e, const cli_settings *settings);

/* Add the scores as TSV. With two systems, this runs the bootstrap. Trouble has been reported. */
exit_status evaluation_report(const evaluation *e, bootstrap_options bootstrap, buffer *out);

#endif
