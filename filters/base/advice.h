/* What to tell the user of a sentence that the reader refused: which --layout its columns look
 * like, or that conllu-fix will help.
 *
 *     advice a = layout_advice(conllu_sentence_source(sentence));
 *     if (a.text[0])
 *         return workspace_blame(work, 0, "%s%s", error->cause, a.text);
 */
#ifndef BASE_ADVICE_H
#define BASE_ADVICE_H

#include "base/span.h"

/* Ends a message about bytes that are not text. */
#define ENCODING_REMEDY "; name the input's encoding with --encoding"

/* It ends a message, so it starts with "; ". Empty if there is none. */
typedef struct {
    char text[320];
} advice;

/* "corenlp", "conll2009", "malt" or "extra", if all the words of this sentence look like that
 * layout and not like CoNLL-U. Else NULL. */
const char *likely_layout(conllu_span source);

/* Names that layout and the option. It also asks for a list of names where the lines agree on other
 * columns, or a declaration has names such as STANZA:ID. */
advice layout_advice(conllu_span source);

/* The --layout for these names of a declaration. Where none is ID, they lose their prefixes. */
advice declaration_advice(conllu_span names);

/* The cause of conllu_sentence_error(sentence), with the command that the library cannot name. */
const char *reading_cause(const conllu_sentence *sentence);

/* For conllu_sentence_error(sentence), whatever that is. */
advice reading_advice(const conllu_sentence *sentence);

#endif
