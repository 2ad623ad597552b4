/* The trial's report, made from two of conllu-eval's comparisons. */
#ifndef TRIAL_REPORT_H
#define TRIAL_REPORT_H

#include "base/buffer.h"

/* `labels` is the one that --by-label gives. */
void trial_report(buffer *out, conllu_span metrics, conllu_span labels);

#endif
