/* Does a treebank have content heads or function heads? The default scheme leaves few marks, so
 * this is how a forgotten way back shows: nearly every case word has a complement. */
#ifndef HEADS_STYLE_H
#define HEADS_STYLE_H

#include "base/span.h"

/* Start with {0}. */
typedef struct {
    uint64_t case_words;
    uint64_t complements; /* their dependents that would not be their own in UD */
} head_style;

/* Only the first sentences are looked at, until there are enough to tell. */
void head_style_add(head_style *style, const conllu_sentence *sentence);

/* Has the one plainly function heads, and the other not? */
bool head_style_is_converted(const head_style *style, const head_style *other);

/* A warning; it takes the other file's name. */
#define HEAD_STYLE_WARNING                                                                         \
    "most case words are heads here, but not in %s; was 'conllu-funchead -r' forgotten?"

#endif
