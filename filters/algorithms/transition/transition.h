/* The transitions of all the systems. */
#ifndef TRANSITION_TRANSITION_H
#define TRANSITION_TRANSITION_H

#include <conllu.h>

#define NO_NODE CONLLU_NO_HEAD

/* Arc-eager has the first four. Models store those by number. */
typedef enum {
    SHIFT,
    REDUCE,
    LEFT_ARC,
    RIGHT_ARC,
    INSERT,
    LEFT_PRED,
    RIGHT_PRED,
    LEFT_COMP,
    RIGHT_COMP,
    NO_TRANSITION
} transition;

#endif
