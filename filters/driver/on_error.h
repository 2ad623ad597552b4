/* What --on-error decides. All code that meets a malformed sentence asks here. */
#ifndef DRIVER_ON_ERROR_H
#define DRIVER_ON_ERROR_H

#include "driver/diag.h"

typedef enum { ON_ERROR_STOP, ON_ERROR_PASS, ON_ERROR_DROP } on_error;

/* Does a malformed sentence end the run? */
static inline bool on_error_stops(on_error policy)
{
    return policy == ON_ERROR_STOP;
}

/* Is a malformed sentence copied to an output of CoNLL-U? */
static inline bool on_error_copies(on_error policy)
{
    return policy == ON_ERROR_PASS;
}

/* What a sentence's status means for the run, which goes on unless this is EXIT_TROUBLE. */
static inline exit_status on_error_outcome(on_error policy, conllu_status status)
{
    if (status == CONLLU_OK)
        return EXIT_FINE;
    return status == CONLLU_MALFORMED && !on_error_stops(policy) ? EXIT_FINDING : EXIT_TROUBLE;
}

#endif
