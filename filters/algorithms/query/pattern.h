/* POSIX extended regular expressions over Unicode characters, by Thompson's (1968) automaton.
 * regcomp(3) will not do: it reads characters only in a UTF-8 locale, which may not be installed,
 * glibc's C.UTF-8 refuses a range of Cyrillic letters, and a short pattern can exhaust its memory.
 */
#ifndef QUERY_PATTERN_H
#define QUERY_PATTERN_H

#include "base/mistake.h"

enum { PATTERN_MOST_STATES = 8000 };

typedef enum {
    STATE_SET,   /* takes a character that is in the set */
    STATE_START, /* holds at the start of the text */
    STATE_END,
    STATE_FORK, /* goes on at the next state, and `jump` states on */
    STATE_JUMP
} state_kind;

typedef struct {
    int32_t least, most;
} code_range;

typedef struct {
    state_kind kind;
    int32_t jump;
    bool negated;
    uint32_t categories;  /* a bit for each of Unicode's general categories */
    uint32_t first_range; /* in the pattern's ranges */
    uint32_t end_range;
} pattern_state;

/* Start with {0}. Going past the last state is a match. */
typedef struct {
    pattern_state *states;
    size_t state_count, state_capacity;
    code_range *ranges;
    size_t range_count, range_capacity;
} pattern;

/* The pattern is to be freed after a mistake too. */
bool pattern_compile(pattern *p, conllu_span source, mistake *why);
void pattern_free(pattern *p);

/* Anywhere in the text. The time is at most states times characters. */
bool pattern_matches(const pattern *p, conllu_span text);

#endif
