/* Running a pattern: all its live states take each character together. */
#include "algorithms/query/pattern.h"
#include "base/utf8.h"

static bool is_between(int32_t value, int32_t least, int32_t most)
{
    return value >= least && value <= most;
}

/* By Unicode's general categories. Marks count as letters, since many scripts write vowels so. The
 * two joiners do too, as parts of Persian and Indic words, and so do letter numbers. */
static unsigned classes_of(int32_t code)
{
    int32_t category = (int32_t)utf8proc_category(code);
    bool alpha = is_between(category, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_ME) ||
                 category == UTF8PROC_CATEGORY_NL || is_between(code, 0x200c, 0x200d);
    bool digit = category == UTF8PROC_CATEGORY_ND;
    bool blank = category == UTF8PROC_CATEGORY_ZS || code == '\t';
    bool control = category == UTF8PROC_CATEGORY_CC;
    bool space = is_between(category, UTF8PROC_CATEGORY_ZS, UTF8PROC_CATEGORY_ZP) ||
                 is_between(code, '\t', '\r');
    const bool is_in[CLASSES] = {
        [CLASS_ALPHA] = alpha,
        [CLASS_DIGIT] = digit,
        [CLASS_ALNUM] = alpha || digit,
        [CLASS_UPPER] = category == UTF8PROC_CATEGORY_LU || category == UTF8PROC_CATEGORY_LT,
        [CLASS_LOWER] = category == UTF8PROC_CATEGORY_LL,
        [CLASS_PUNCT] = is_between(category, UTF8PROC_CATEGORY_PC, UTF8PROC_CATEGORY_SO),
        [CLASS_SPACE] = space,
        [CLASS_BLANK] = blank,
        [CLASS_CNTRL] = control,
        [CLASS_GRAPH] = !control && !space,
        [CLASS_PRINT] = !control,
        [CLASS_XDIGIT] =
            is_between(code, '0', '9') || is_between(code, 'a', 'f') || is_between(code, 'A', 'F'),
    };
    unsigned classes = 0;
    for (character_class kind = CLASS_ALPHA; kind < CLASSES; kind++)
        classes |= (unsigned)is_in[kind] << kind;
    return classes;
}

static bool set_has(const pattern *p, const pattern_state *set, int32_t code)
{
    bool found = set->classes && set->classes & classes_of(code);
    for (uint32_t i = set->first_range; !found && i < set->end_range; i++)
        found = is_between(code, p->ranges[i].least, p->ranges[i].most);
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
