/* Learning the rules that find the most phrases, less those that are wrong. */
#ifndef RANKING_SEARCH_H
#define RANKING_SEARCH_H

#include "algorithms/ranking/examples.h"

/* How the rules do on their examples. */
typedef struct {
    uint64_t phrases[PHRASE_VERDICTS];
    uint64_t same_orders; /* sentences, if the examples are orders */
} search_result;

/* Add a file of rules to `out`; the same examples give the same file. False if memory ran out. */
bool search_rules(buffer *out, const examples *e, search_result *result);

#endif
