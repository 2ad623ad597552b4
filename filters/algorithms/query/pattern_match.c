/* Running a pattern: all its live states take each character together. */
#include "algorithms/query/pattern.h"
#include "base/utf8.h"

static bool set_has(const pattern *p, const pattern_state *set, int32_t code)
{
    bool found = set->categories && set->categories >> utf8proc_category(code) & 1;
    for (uint32_t i = set->first_range; !found && i < set->end_range; i++)
        found = code >= p->ranges[i].least && code <= p->ranges[i].most;
    return found != set->negated;
}

/* The states that are live at one place in the text. */
typedef struct {
    uint16_t states[PATTERN_MOST_STATES + 1];
    size_t count;
    bool has[PATTERN_MOST_STATES + 1];
} state_list;

static void enliven(state_list *live, int32_t state)
{
    if (!live->has[state])
        live->states[live->count++] = (uint16_t)state;
    live->has[state] = true;
}

/* Add what can be reached without a character. True if that is a match. */
static bool close_over(const pattern *p, state_list *live, bool at_start, bool at_end)
{
    for (size_t i = 0; i < live->count; i++) {
        uint16_t at = live->states[i];
        if (at == p->state_count)
            return true;
        state_kind kind = p->states[at].kind;
        if (kind == STATE_FORK || kind == STATE_JUMP)
            enliven(live, at + p->states[at].jump);
        if (kind == STATE_FORK || (kind == STATE_START && at_start) ||
            (kind == STATE_END && at_end))
            enliven(live, at + 1);
    }
    return false;
}

static void advance(const pattern *p, state_list *live, int32_t code)
{
    size_t count = live->count;
    for (size_t i = 0; i < count; i++)
        live->has[live->states[i]] = false;
    live->count = 0;
    for (size_t i = 0; i < count; i++) {
        uint16_t at = live->states[i];
        if (p->states[at].kind == STATE_SET && set_has(p, &p->states[at], code))
            enliven(live, at + 1);
    }
}

bool pattern_matches(const pattern *p, conllu_span text)
{
    state_list live;
    live.count = 0;
    memset(live.has, 0, p->state_count + 1);
    for (bool at_start = true;; at_start = false) {
        enliven(&live, 0);
        if (close_over(p, &live, at_start, text.size == 0))
            return true;
        if (text.size == 0)
            return false;
        advance(p, &live, utf8_take(&text));
    }
}
