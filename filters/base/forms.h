/* Finding a word of the original in what a parser made of it. */
#ifndef BASE_FORMS_H
#define BASE_FORMS_H

#include "base/span.h"

/* Equal, but for what CoNLL-X does to a field: "_" for a space, and for an empty one. */
bool match_fields(conllu_span a, conllu_span b);

/* The same, or either is "_", or `echo` is the "<num>" that MSTParser writes for a numeral. */
bool match_forms(conllu_span original, conllu_span echo);

/* The first word that differs or that only one of the two has; 0 if they match. */
conllu_id match_sentences(const conllu_sentence *original, const conllu_sentence *parsed);

/* Is every FORM but a dummy root's "_", as in a delexicalised treebank or a masked one? */
bool is_formless(const conllu_sentence *sentence);

#endif
