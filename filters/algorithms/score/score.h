/* The metrics of the CoNLL 2018 shared task, Kohita et al.'s CNC, and ELAS and EULAS. */
#ifndef SCORE_SCORE_H
#define SCORE_SCORE_H

#include "algorithms/score/scored_text.h"
#include "algorithms/score/tally.h"

typedef enum {
    METRIC_TOKENS,
    METRIC_SENTENCES,
    METRIC_WORDS,
    METRIC_UPOS,
    METRIC_XPOS,
    METRIC_UFEATS,
    METRIC_ALL_TAGS,
    METRIC_LEMMAS,
    METRIC_UAS,
    METRIC_LAS,
    METRIC_CLAS,
    METRIC_MLAS,
    METRIC_BLEX,
    METRIC_CNC,
    METRIC_ELAS, /* these two count the edges of DEPS */
    METRIC_EULAS,
    METRICS
} metric;

extern const char *const metric_names[METRICS];

typedef struct {
    bool no_punct;
    bool by_label; /* the tally's rows are labels, not metrics */
    bool subtypes;
    bool enhanced;
} score_options;

/* The metrics before this one are scored. */
static inline metric metrics_end(score_options options)
{
    return options.enhanced ? METRICS : METRIC_ELAS;
}

/* Fill an empty table with the labels that the metrics know, for scored_text_add to go on with. */
bool score_start_labels(symbols *labels);

/* Add the counts of two aligned texts, gold sentence by gold sentence. What the system has
 * belongs to the gold sentence in which it starts. False if memory ran out. */
bool score_texts(const scored_text *gold, const scored_text *system, score_options options,
                 tally *t, workspace *work);

/* How many of the system's edges match a gold edge: they join the aligned words, and have its
 * whole label (ELAS), or its label but for subtypes (EULAS). The official scorer counts each such
 * pair, so conj beside conj:and from one head, in both files, gives EULAS 4 of 2. */
typedef struct {
    size_t whole;
    size_t without_subtypes;
} edge_matches;

/* By edge of the gold text, in scratch memory; NULL if that ran out. */
const edge_matches *match_edges(const scored_text *gold, const scored_text *system,
                                workspace *work);

#endif
