/* The scores as TSV. */
#ifndef EVAL_REPORT_H
#define EVAL_REPORT_H

#include "algorithms/score/tally.h"
#include "commands/eval/compare.h"

/* With two systems, this runs the bootstrap. Trouble has been reported. */
exit_status evaluation_report(const evaluation *e, bootstrap_options bootstrap, buffer *out);

#endif
