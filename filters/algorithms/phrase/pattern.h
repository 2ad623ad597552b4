/* A label in a file of rules: "flat" matches that DEPREL, and "flat:*" its subtypes too. */
#ifndef PHRASE_PATTERN_H
#define PHRASE_PATTERN_H

#include "base/span.h"

#define PATTERN_ENDS " \t,=[]"
#define PATTERN_SUBTYPES ":*"
#define PATTERN_ANY "*" /* only in a rank */

enum { PATTERN_SIZE = 64 };

typedef struct {
    char text[PATTERN_SIZE];
    bool with_subtypes;
} label_pattern;

bool label_pattern_matches(const label_pattern *pattern, conllu_span deprel);

/* Can a file of rules hold this label? */
bool label_pattern_can_name(conllu_span label);

#endif
