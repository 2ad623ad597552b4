/* Makes ordinary CoNLL-U of a sentence that was read with --layout. */
#ifndef REPAIR_RELAYOUT_H
#define REPAIR_RELAYOUT_H

#include "base/buffer.h"

/* Line for line, with the other columns in MISC under their names. The sentence may be malformed.
 * False if some row does not have the columns of the layout. */
bool add_in_usual_layout(buffer *out, const conllu_sentence *sentence);

#endif
