/* The edges of DEPS that a system has right, for ELAS and EULAS. */
#ifndef SCORE_ENHANCED_H
#define SCORE_ENHANCED_H

#include "algorithms/score/scored_text.h"
#include "base/workspace.h"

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
