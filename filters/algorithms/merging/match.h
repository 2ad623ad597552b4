/* Finding a word of the original in what a parser made of it. */
#ifndef MERGING_MATCH_H
#define MERGING_MATCH_H

#include "base/span.h"

/* Equal, but for what CoNLL-X does to a field: "_" for a space, and for an empty one. */
bool match_fields(conllu_span a, conllu_span b);

/* The same, or `echo` is the "<num>" that MSTParser writes for a numeral. */
bool match_forms(conllu_span original, conllu_span echo);

/* The first word that differs or that only one of the two has; 0 if they match. */
conllu_id match_sentences(const conllu_sentence *original, const conllu_sentence *parsed);

/* Where word `id` of `original` and word `echo` of `parsed` differ: the cause and its remedy to end
 * a message with, if a converter is the cause; else "". Either ID may be past the last word, and
 * either sentence NULL. */
const char *match_remedy(const conllu_sentence *original, conllu_id id,
                         const conllu_sentence *parsed, conllu_id echo);

#endif
