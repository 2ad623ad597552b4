/* A sentence as older parsers take it, and their tree put back. */
#ifndef CONLLX_CONLLX_H
#define CONLLX_CONLLX_H

#include "base/workspace.h"

void conllx_write(buffer *out, const conllu_sentence *sentence);

/* Set HEAD and DEPREL from a sentence that matches. */
conllu_status conllx_merge(workspace *work, conllu_sentence *original,
                           const conllu_sentence *parsed);

#endif
