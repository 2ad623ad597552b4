/* How many columns of a terminal a text takes. */
#ifndef BASE_WIDTH_H
#define BASE_WIDTH_H

#include "base/span.h"

/* 2 for a wide character, 0 for a combining, invisible or control one, and 1 for any other, as
 * for each byte that is not UTF-8. Like most terminals, it adds up code points. */
size_t span_width(conllu_span text);

#endif
