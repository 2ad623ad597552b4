/* Makes ordinary CoNLL-U of a sentence that was read with --layout. */
#ifndef REPAIR_RELAYOUT_H
#define REPAIR_RELAYOUT_H

#include "base/buffer.h"

/* Add the sentence, which may be malformed, line for line. Each other column goes to MISC under its
 * name, as NER=PERSON. False if some row does not have the columns of the layout. */
bool add_in_usual_layout(buffer *out, const conllu_sentence *sentence);

#endif
