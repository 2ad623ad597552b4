/* Lines of words with spaces between them. A space inside a word is written as U+00A0. */
#ifndef PREPARE_PLAIN_H
#define PREPARE_PLAIN_H

#include "base/buffer.h"

/* In the order of the choices of conllu-text --format. */
typedef enum { PLAIN_TEXT, PLAIN_TOKENS, PLAIN_WORDS } plain_format;

void plain_add_line(buffer *out, const conllu_sentence *sentence, plain_format format);

/* Runs of spaces and tabs part the words. Other white space alone is no word. */
size_t plain_count_words(conllu_span line);

/* Add the CoNLL-U of a line that has words: sent_id, text, IDs and FORMs. */
void plain_add_sentence(buffer *out, conllu_span line, uint64_t sent_id);

#endif
