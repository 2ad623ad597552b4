/* A sentence as it was written: its tokens, and the spaces between them. */
#ifndef PREPARE_TOKENS_H
#define PREPARE_TOKENS_H

#include "base/workspace.h"

/* A range, or a word that is in none.
 *     for (surface_token t = {0}; next_token(sentence, &t);) */
typedef struct {
    size_t line;
    conllu_id first, last; /* of its words */
} surface_token;

bool next_token(const conllu_sentence *sentence, surface_token *t);

bool has_space_after(const conllu_sentence *sentence, size_t line);

/* Put or remove SpaceAfter=No. A sentence with no MISC stays as it is. */
conllu_status set_space_after(workspace *work, conllu_sentence *sentence, size_t line, bool space);

/* Take out the ranges that hold a word whose element of `gone` is true, or all if that is NULL.
 * Words that spell their range are not spaced, so that the text stays as it was. */
conllu_status dissolve_ranges(workspace *work, conllu_sentence *sentence, const bool *gone);

/* Add the tokens, spaced by SpaceAfter. A dummy root is no part of the text. If there is a
 * function `add_spaces`, it writes each SpacesAfter in place of the single space. */
void add_sentence_text(buffer *out, const conllu_sentence *sentence,
                       void (*add_spaces)(buffer *out, conllu_span value));

/* Make "# text", if there is one, say that. */
conllu_status refresh_text(workspace *work, conllu_sentence *sentence);

#endif
