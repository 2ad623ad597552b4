/* Making a tree projective by Nivre and Nilsson's lifts. */
#ifndef PROJECTIVITY_RAISE_H
#define PROJECTIVITY_RAISE_H

#include "algorithms/projectivity/projectivity.h"

/* While an arc is non-projective, take the shortest (the leftmost on a tie) and attach its
 * dependent to its head's head. `p` describes a non-projective tree, still indexed in work->tree,
 * and is used up. Returns the new heads, or NULL if memory ran out. */
conllu_id *lift_raise_arcs(workspace *work, projectivity *p);

#endif
