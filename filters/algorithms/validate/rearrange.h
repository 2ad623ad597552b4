/* Putting a paragraph that was read under --layout into the ten columns that the checks know. */
#ifndef VALIDATE_REARRANGE_H
#define VALIDATE_REARRANGE_H

#include "base/buffer.h"
#include "internal.h"

/* Of a row that fits the layout, add the fields from ID to DEPS, each with its tab, and return
 * MISC. The ID is empty if the layout is `numbered`. */
conllu_span add_fields_before_misc(buffer *out, conllu_span row, const conllu_layout *layout);

/* The paragraph's source, with CONLLU_PADDING. Each line keeps its number, and a line that does not
 * fit the layout stays as it is. The text may lie in `text`, whose `failed` tells that memory ran
 * out. */
conllu_span in_usual_columns(buffer *text, const conllu_sentence *paragraph);

#endif
