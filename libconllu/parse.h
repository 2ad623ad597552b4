/* From scanned lines to a sentence. */
#ifndef CONLLU_PARSE_H
#define CONLLU_PARSE_H

#include "sentence.h"

/* Read tidy lines from `line` on into a cleared sentence that has its layout, up to an empty
 * line or the end of the index. Anything untidy is CONLLU_MALFORMED here. */
conllu_status conllu_parse(conllu_sentence *sentence, const char *text, const conllu_index *index,
                           size_t line, conllu_mode mode);

/* How to read a sentence that conllu_parse would not take as it stands. */
typedef struct {
    conllu_mode mode;
    const conllu_layout *layout;
    bool narrow_input; /* the input began with eight columns */
    bool unterminated; /* the last newline was not in the input */
} conllu_terms;

/* Copy one measured sentence into the cleared `sentence`, tidy it there, and parse it. */
conllu_status conllu_parse_untidy(conllu_sentence *sentence, conllu_span source,
                                  const conllu_terms *terms, unsigned *quirks);

#endif
