/* Lines of words with spaces between them. A space inside a word is written as U+00A0. */
#ifndef PREPARE_PLAIN_H
#define PREPARE_PLAIN_H

#include "base/buffer.h"

/* Each adds a line, less its end. */
void plain_add_text(buffer *out, const conllu_sentence *sentence);
void plain_add_tokens(buffer *out, const conllu_sentence *sentence);
void plain_add_words(buffer *out, const conllu_sentence *sentence);

/* Runs of spaces and tabs part the words. Other white space alone is no word. */
size_t plain_count_words(conllu_span line);

/* Add the CoNLL-U of a line that has words: sent_id, text, IDs and FORMs. */
void plain_add_sentence(buffer *out, conllu_span line, uint64_t sent_id);

#endif
