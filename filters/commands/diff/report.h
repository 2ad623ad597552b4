/* Differences as rows, or as counts. */
#ifndef DIFF_REPORT_H
#define DIFF_REPORT_H

#include "algorithms/difference/difference.h"
#include "base/symbols.h"

typedef struct {
    uint64_t differing;
    uint64_t total;
} diff_count;

/* Start with zeroes, and the first two. */
typedef struct {
    const char *columns; /* as in a comparison */
    bool summary;
    buffer out;

    uint64_t differences;
    diff_count sentences;
    diff_count words;
    symbols by_column; /* these three count differences */
    symbols by_line;
    symbols by_deprel;
    symbols deprels; /* counts all words of side A */

    const conllu_sentence *const *pair;
    conllu_span sent_ids[SIDES]; /* of the pair, once a row has needed them */
    uint64_t after[SIDES];       /* the line after the last sentence seen */
    size_t last_word;            /* the line, plus 1, of the last word counted as differing */
} diff_report;

void diff_report_step(diff_report *report, aligner *a, const alignment *step);
void diff_report_summary(diff_report *report);
void diff_report_free(diff_report *report);

#endif
