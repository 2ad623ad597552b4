/* The part-of-speech tags of UD 1 and 2, and the relations of UD 2. */
#ifndef TREE_TAGS_H
#define TREE_TAGS_H

#include "base/span.h"

static const char *const ud_tags[] = {"ADJ",   "ADP",  "ADV",  "AUX",  "CCONJ", "CONJ",  "DET",
                                      "INTJ",  "NOUN", "NUM",  "PART", "PRON",  "PROPN", "PUNCT",
                                      "SCONJ", "SYM",  "VERB", "X",    NULL};

static const char *const ud_relations[] = {
    "acl",       "advcl", "advmod",     "amod",       "appos",    "aux",   "case",  "cc",
    "ccomp",     "clf",   "compound",   "conj",       "cop",      "csubj", "dep",   "det",
    "discourse", "expl",  "dislocated", "fixed",      "flat",     "iobj",  "list",  "goeswith",
    "mark",      "nmod",  "nsubj",      "nummod",     "obj",      "obl",   "punct", "orphan",
    "parataxis", "root",  "xcomp",      "reparandum", "vocative", NULL};

static inline bool is_ud_tag(conllu_span upos)
{
    return span_is_any(upos, ud_tags);
}

#endif
