/* Lower case as the official scorer has it. */
#ifndef SCORE_LOWERCASE_H
#define SCORE_LOWERCASE_H

#include "base/buffer.h"

/* Add valid UTF-8 in lower case, by Unicode's full mapping: that of Python's str.lower(), with
 * which the official scorer compares FORMs. utf8proc has only the simple one. */
void buffer_add_lowercase(buffer *out, conllu_span text);

#endif
