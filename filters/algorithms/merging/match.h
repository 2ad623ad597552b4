/* Why a word of the original is not the parser's word at its place. */
#ifndef MERGING_MATCH_H
#define MERGING_MATCH_H

#include "base/forms.h"

/* Where word `id` of `original` and word `echo` of `parsed` differ: the cause and its remedy to end
 * a message with, if a converter is the cause; else "". Either ID may be past the last word, and
 * either sentence NULL. */
const char *match_remedy(const conllu_sentence *original, conllu_id id,
                         const conllu_sentence *parsed, conllu_id echo);

#endif
