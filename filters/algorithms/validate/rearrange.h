/* Putting a paragraph that was read under --layout into the ten columns that the checks know. */
#ifndef VALIDATE_REARRANGE_H
#define VALIDATE_REARRANGE_H

#include "base/workspace.h"

/* The paragraph's source, with CONLLU_PADDING. Each line keeps its number, and a line that does not
 * fit the layout stays as it is. `data` is NULL if memory ran out. */
conllu_span in_usual_columns(workspace *work, const conllu_sentence *paragraph);

#endif
