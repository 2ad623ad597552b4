#include "algorithms/ranking/draft.h"

static bool beats(const candidate *a, const candidate *b)
{
    return a->level != b->level ? a->level > b->level : a->height > b->height;
}

/* Find anew which lines rank and tie the words that this one matches. */
static void settle(draft *d, const candidate *changed)
{
    for (size_t i = changed->kinds.start; i < changed->kinds.end; i++) {
        kind_state *state = &d->states[d->kinds[i]];
        state->winner = changed->side;
        state->tie = NO_SYMBOL;
        for (size_t at = state->candidates.start; at < state->candidates.end; at++) {
            const candidate *c = &d->candidates[d->matches[at]];
            if (c->height > 0 && beats(c, &d->candidates[state->winner]))
                state->winner = d->matches[at];
            if (c->tied && state->tie == NO_SYMBOL)
                state->tie = d->matches[at];
        }
    }
}

/* Pattern 0 is "*", which is also the dependent of a line that is not narrowed. */
static void count_use(draft *d, uint32_t pattern, bool begins)
{
    if (pattern > 0 && begins)
        d->patterns_used += d->uses[pattern]++ == 0;
    else if (pattern > 0)
        d->patterns_used -= --d->uses[pattern] == 0;
}

static void note_change(draft *d, const candidate *c, bool inserted, uint32_t from)
{
    for (uint32_t place = from; place < d->chosen_count; place++)
        d->candidates[d->chosen[place]].height = 2 * place + 1;
    count_use(d, c->label, inserted);
    count_use(d, c->dependent, inserted);
    if (c->level == LEVEL_NARROWED)
        d->narrowed_count = inserted ? d->narrowed_count + 1 : d->narrowed_count - 1;
    settle(d, c);
}

void draft_remove(draft *d, uint32_t line)
{
    candidate *c = &d->candidates[line];
    uint32_t place = c->height / 2;
    memmove(d->chosen + place, d->chosen + place + 1,
            (--d->chosen_count - place) * sizeof *d->chosen);
    c->height = 0;
    note_change(d, c, false, place);
}

bool draft_has_room(const draft *d, uint32_t line)
{
    const candidate *c = &d->candidates[line];
    size_t patterns = d->patterns_used + (c->label > 0 && d->uses[c->label] == 0) +
                      (c->dependent > 0 && d->uses[c->dependent] == 0);
    return patterns <= RANKS_MOST_LABELS &&
           (c->level != LEVEL_NARROWED || d->narrowed_count < RANKS_MOST_NARROWED);
}

void draft_insert(draft *d, uint32_t line, uint32_t place)
{
    memmove(d->chosen + place + 1, d->chosen + place,
            (d->chosen_count++ - place) * sizeof *d->chosen);
    d->chosen[place] = line;
    note_change(d, &d->candidates[line], true, place);
}

bool draft_set_tied(draft *d, uint32_t line, bool tied)
{
    candidate *c = &d->candidates[line];
    /* The other half is for the labels that are last. */
    if (tied && !c->tied && d->tied_count == RULES_MOST_LABELS / 2)
        return false;
    d->tied_count = d->tied_count + tied - c->tied;
    c->tied = tied;
    settle(d, c);
    return true;
}

void draft_heights(const draft *d, const family *f, uint32_t *heights)
{
    const family_member *members = d->examples->members + f->members;
    for (size_t i = 0; i < family_size(f); i++)
        heights[i] = d->candidates[d->states[members[i].kind].winner].height;
}

void draft_walk(const draft *d, const family *f, const uint32_t *heights, uint64_t *verdicts)
{
    const family_member *members[] = {d->examples->members + f->members,
                                      d->examples->members + f->members + f->counts[ON_LEFT]};
    uint32_t left[] = {f->counts[ON_LEFT], f->counts[ON_RIGHT]};
    /* By how many a side has left: the highest of those. */
    uint32_t highest[HEAD_SIDES][EXAMPLE_MOST_DEPENDENTS + 1];
    for (head_side side = ON_LEFT; side < HEAD_SIDES; side++) {
        uint32_t top = highest[side][0] = 0;
        for (uint32_t i = 1; i <= left[side]; i++, heights++)
            highest[side][i] = top = *heights > top ? *heights : top;
    }
    uint16_t size = family_cell(d->examples, f, left[ON_LEFT], left[ON_RIGHT])->size;
    while (left[ON_LEFT] > 0 || left[ON_RIGHT] > 0) {
        bool takes_left = left[ON_RIGHT] == 0 ||
                          (left[ON_LEFT] > 0 &&
                           highest[ON_LEFT][left[ON_LEFT]] >= highest[ON_RIGHT][left[ON_RIGHT]]);
        head_side side = takes_left ? ON_LEFT : ON_RIGHT;
        uint32_t tie = d->states[members[side][--left[side]].kind].tie;
        while (tie != NO_SYMBOL && left[side] > 0 &&
               d->states[members[side][left[side] - 1].kind].tie == tie)
            left[side]--;
        const remainder_cell *cell = family_cell(d->examples, f, left[ON_LEFT], left[ON_RIGHT]);
        verdicts[cell->verdict] += cell->size != size;
        size = cell->size;
    }
}
