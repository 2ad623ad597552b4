#include "algorithms/ranking/ranking.h"

static bool beats(const candidate *a, const candidate *b)
{
    return a->level != b->level ? a->level > b->level : a->height > b->height;
}

/* Find anew which lines rank and tie the words that this one matches. */
static void settle(ranking *r, const candidate *changed)
{
    for (size_t i = 0; i < changed->kinds.count; i++) {
        kind_state *state = &r->states[changed->kinds.items[i]];
        state->winner = &r->candidates[changed->side];
        state->tie = NO_SYMBOL;
        for (size_t at = 0; at < state->candidates.count; at++) {
            const candidate *c = &r->candidates[state->candidates.items[at]];
            if (c->height > 0 && beats(c, state->winner))
                state->winner = c;
            if (c->tied && state->tie == NO_SYMBOL)
                state->tie = state->candidates.items[at];
        }
    }
}

/* Pattern 0 is "*", which is also the dependent of a line that is not narrowed. */
static void count_use(ranking *r, uint32_t pattern, bool begins)
{
    if (pattern > 0 && begins)
        r->patterns_used += r->uses[pattern]++ == 0;
    else if (pattern > 0)
        r->patterns_used -= --r->uses[pattern] == 0;
}

static void note_change(ranking *r, const candidate *c, bool inserted, uint32_t from)
{
    for (uint32_t place = from; place < r->chosen_count; place++)
        r->candidates[r->chosen[place]].height = 2 * place + 1;
    count_use(r, c->label, inserted);
    count_use(r, c->dependent, inserted);
    if (c->level == LEVEL_NARROWED)
        r->narrowed_count = inserted ? r->narrowed_count + 1 : r->narrowed_count - 1;
    settle(r, c);
}

void ranking_remove(ranking *r, uint32_t line)
{
    candidate *c = &r->candidates[line];
    uint32_t place = c->height / 2;
    memmove(r->chosen + place, r->chosen + place + 1,
            (--r->chosen_count - place) * sizeof *r->chosen);
    c->height = 0;
    note_change(r, c, false, place);
}

bool ranking_has_room(const ranking *r, uint32_t line)
{
    const candidate *c = &r->candidates[line];
    size_t patterns = r->patterns_used + (c->label > 0 && r->uses[c->label] == 0) +
                      (c->dependent > 0 && r->uses[c->dependent] == 0);
    return patterns <= RANKS_MOST_LABELS &&
           (c->level != LEVEL_NARROWED || r->narrowed_count < RANKS_MOST_NARROWED);
}

void ranking_insert(ranking *r, uint32_t line, uint32_t place)
{
    memmove(r->chosen + place + 1, r->chosen + place,
            (r->chosen_count++ - place) * sizeof *r->chosen);
    r->chosen[place] = line;
    note_change(r, &r->candidates[line], true, place);
}

bool ranking_set_tied(ranking *r, uint32_t line, bool tied)
{
    candidate *c = &r->candidates[line];
    /* The other half is for the labels that are last. */
    if (tied && !c->tied && r->tied_count == RULES_MOST_LABELS / 2)
        return false;
    r->tied_count = r->tied_count + tied - c->tied;
    c->tied = tied;
    settle(r, c);
    return true;
}

void ranking_heights(const ranking *r, const family *f, uint32_t *heights)
{
    const family_member *members = r->examples->members + f->members;
    for (size_t i = 0; i < family_size(f); i++)
        heights[i] = r->states[members[i].kind].winner->height;
}

void ranking_walk(const ranking *r, const family *f, const uint32_t *heights, uint64_t *verdicts)
{
    const family_member *members[] = {r->examples->members + f->members,
                                      r->examples->members + f->members + f->counts[ON_LEFT]};
    uint32_t left[] = {f->counts[ON_LEFT], f->counts[ON_RIGHT]};
    /* By how many a side has left: the highest of those. */
    uint32_t highest[HEAD_SIDES][EXAMPLE_MOST_DEPENDENTS + 1];
    for (head_side side = ON_LEFT; side < HEAD_SIDES; side++) {
        uint32_t top = highest[side][0] = 0;
        for (uint32_t i = 1; i <= left[side]; i++, heights++)
            highest[side][i] = top = *heights > top ? *heights : top;
    }
    uint16_t size = family_cell(r->examples, f, left[ON_LEFT], left[ON_RIGHT])->size;
    while (left[ON_LEFT] > 0 || left[ON_RIGHT] > 0) {
        bool takes_left = left[ON_RIGHT] == 0 ||
                          (left[ON_LEFT] > 0 &&
                           highest[ON_LEFT][left[ON_LEFT]] >= highest[ON_RIGHT][left[ON_RIGHT]]);
        head_side side = takes_left ? ON_LEFT : ON_RIGHT;
        uint32_t tie = r->states[members[side][--left[side]].kind].tie;
        while (tie != NO_SYMBOL && left[side] > 0 &&
               r->states[members[side][left[side] - 1].kind].tie == tie)
            left[side]--;
        const remainder_cell *cell = family_cell(r->examples, f, left[ON_LEFT], left[ON_RIGHT]);
        verdicts[cell->verdict] += cell->size != size;
        size = cell->size;
    }
}
