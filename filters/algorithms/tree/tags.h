/* The part-of-speech tags of UD 1 and 2, for a command that depends on them. */
#ifndef TREE_TAGS_H
#define TREE_TAGS_H

#include "base/span.h"

static const char *const ud_tags[] = {"ADJ",   "ADP",  "ADV",  "AUX",  "CCONJ", "CONJ",  "DET",
                                      "INTJ",  "NOUN", "NUM",  "PART", "PRON",  "PROPN", "PUNCT",
                                      "SCONJ", "SYM",  "VERB", "X",    NULL};

static inline bool is_ud_tag(conllu_span upos)
{
    return span_is_any(upos, ud_tags);
}

#endif
