/* The checks that need one sentence only. They read the text itself, since the library's reader
 * forgives much of what they must find. */
#ifndef VALIDATE_CHECKER_H
#define VALIDATE_CHECKER_H

#include "algorithms/validate/checks.h"

void checker_free(checker *c);

/* Add to c->found what is wrong with `text`, which starts on this line and has CONLLU_PADDING
 * after it. Resets the workspace, and blames a sentence that has too many words. */
conllu_status check_text(checker *c, workspace *work, conllu_span text, uint64_t line);

/* The library's sentence for this text, malformed or not; NULL if memory ran out. */
const conllu_sentence *check_parse(checker *c, conllu_span text);

#endif
