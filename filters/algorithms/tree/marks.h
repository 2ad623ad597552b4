/* What the converters leave in a treebank for their way back; see conllu(5).
 *
 *     obl~        conllu-funchead
 *     case^       conllu-funchead --surface
 *     obl|obj|2   conllu-lift
 *     obl|~obj|2  the same, covered: conllu-funchead ran later
 *     dep:root    conllu-root
 */
#ifndef TREE_MARKS_H
#define TREE_MARKS_H

#include "base/span.h"

#define MARK_FUNCHEAD '~'
#define MARK_SURFACE '^'
#define MARK_LIFT '|'
#define MARK_ROOT "dep:"

/* The comment that conllu-catena adds. */
#define CATENA_KEY "catena_inseparability"

/* A DEPREL up to its "~" or "|". */
conllu_span deprel_without_marks(conllu_span deprel);

/* A DEPREL with neither subtype nor marks: what the papers call the label. */
conllu_span deprel_label(conllu_span deprel);

bool deprel_has_funchead_mark(conllu_span deprel);
bool deprel_has_surface_mark(conllu_span deprel);
bool deprel_has_lift_mark(conllu_span deprel);
bool deprel_has_covered_lift_mark(conllu_span deprel);
/* "dep:root" or "dep:ROOT", with any marks after it. */
bool deprel_is_former_root(conllu_span deprel);

#endif
