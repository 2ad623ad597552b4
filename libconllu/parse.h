/* From scanned lines to a sentence, or to what is wrong with it. */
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

/* Each conllu_blame function records an error in the sentence, and returns its status. */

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
