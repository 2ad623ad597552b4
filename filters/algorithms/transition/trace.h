/* Transitions and configurations as text. */
#ifndef TRANSITION_TRACE_H
#define TRANSITION_TRACE_H

#include "algorithms/transition/shuffle.h"
#include "algorithms/transition/system.h"

#define TRACE_HEADER "sentence\tstep\ttransition\tstack\tbuffer\tarc\n"

/* In each, `c` is the configuration after the transition. */

/* As "SHIFT" or "LEFT-ARC:nsubj". */
void trace_add_transition(buffer *out, const word_order *order, const configuration *c,
                          transition move);

/* The last three cells of a row, each after a tab. */
void trace_add_state(buffer *out, const word_order *order, const transition_system *system,
                     const configuration *c, size_t arcs_before);

#endif
