/* Saying what is wrong with a sentence. Each function records the error and returns its status. */
#ifndef CONLLU_DIAGNOSE_H
#define CONLLU_DIAGNOSE_H

#include "sentence.h"

/* `line` is counted from the sentence's first. */
__attribute__((format(printf, 4, 5), cold)) conllu_status
conllu_blame(conllu_sentence *sentence, conllu_fault fault, size_t line, const char *format, ...);
conllu_status conllu_blame_memory(conllu_sentence *sentence);

/* For "%.*s": how much of the input a message quotes. */
int conllu_quoted_size(conllu_span text);

/* A line with the wrong number of columns is often no CoNLL-U at all; say what it is. */
conllu_status conllu_blame_columns(conllu_sentence *sentence, size_t line, conllu_span text);
conllu_status conllu_blame_id(conllu_sentence *sentence, size_t line, conllu_span id,
                              conllu_id words);
/* `text` holds a NUL or a byte that is not UTF-8. */
conllu_status conllu_blame_bytes(conllu_sentence *sentence, conllu_span text);
/* Add to the error that the sentence may have lost its end. */
void conllu_blame_early_end(conllu_sentence *sentence);
/* `id` does not lead to a root. */
conllu_status conllu_blame_cycle(conllu_sentence *sentence, conllu_id id);

#endif
