/* Examples from given orders: a remainder is right if the order has it, and else wrong. */
#include "algorithms/ranking/examples.h"

conllu_status orders_add(examples *e, workspace *work, const dependencies *d,
                         const catena_order *order)
{
    size_t first = e->member_count;
    conllu_id *dependents;
    conllu_status status = examples_add(e, work, d, &dependents);
    if (status != CONLLU_OK)
        return status;
    uint32_t *splits = SCRATCH(work, uint32_t, d->words + 1);
    if (!splits)
        return CONLLU_NO_MEMORY;
    uint32_t split = 0;
    for (conllu_id at = 0; at < order->words; at++)
        splits[order->places[at].id] = split += !order->places[at].tied;
    for (size_t at = first; at < e->member_count; at++)
        e->members[at].split = splits[dependents[at - first]];
    return CONLLU_OK;
}

static uint32_t label_of(const examples *e, family_member member)
{
    return kind_item(e, member.kind, KIND_LABEL);
}

/* Does a nearer sibling on its side go before it, against condition (c) or (d)? */
static bool is_overtaken(const examples *e, const family *f, size_t at)
{
    const family_member *members = e->members + f->members;
    for (size_t i = at < f->counts[ON_LEFT] ? 0 : f->counts[ON_LEFT]; i < at; i++)
        if (members[i].split < members[at].split)
            return true;
    return false;
}

/* Does it go after all siblings whose labels are not last? */
static bool waits(const examples *e, const family *f, size_t at)
{
    const family_member *members = e->members + f->members;
    for (size_t i = 0; i < family_size(f); i++)
        if (!e->last[label_of(e, members[i])] && members[i].split >= members[at].split)
            return false;
    return true;
}

/* A label is last if that explains more words than it gets wrong. Start with all, and drop those
 * that fail until none does. */
static bool find_last(examples *e, workspace *work)
{
    int64_t *balance = SCRATCH_ZEROED(work, int64_t, e->labels.count);
    e->last = SCRATCH(work, bool, e->labels.count);
    bool fine = balance && e->last;
    for (uint32_t label = 0; fine && label < e->labels.count; label++)
        e->last[label] = label_pattern_can_name(symbols_text(&e->labels, label));
    for (bool dropped = fine; dropped;) {
        for (const family *f = e->families; f < e->families + e->family_count; f++)
            for (size_t at = 0; at < family_size(f); at++)
                balance[label_of(e, e->members[f->members + at])] +=
                    waits(e, f, at) ? is_overtaken(e, f, at) : -1;
        dropped = false;
        size_t kept = 0;
        for (uint32_t label = 0; label < e->labels.count; label++) {
            bool stays = e->last[label] && balance[label] > 0 && kept++ < RULES_MOST_LABELS / 2;
            dropped |= e->last[label] && !stays;
            e->last[label] = stays;
            balance[label] = 0;
        }
    }
    return fine;
}

/* The rules order the last labels apart from the others, so they become a family of their own. */
static void set_apart(examples *e, family *f, family *apart)
{
    family_member *members = e->members + f->members;
    family_member last[EXAMPLE_MOST_DEPENDENTS];
    family kept = {.members = f->members, .sentence = f->sentence};
    *apart = kept;
    for (size_t at = 0; at < family_size(f); at++) {
        bool is_last = e->last[label_of(e, members[at])];
        family *into = is_last ? apart : &kept;
        (is_last ? last : members)[family_size(into)] = members[at];
        into->counts[at < f->counts[ON_LEFT] ? ON_LEFT : ON_RIGHT]++;
    }
    memcpy(members + family_size(&kept), last, family_size(apart) * sizeof *last);
    apart->members += family_size(&kept);
    *f = kept;
}

/* Record what is left after the split of member `at`. False if that is not in the grid. */
static bool record_remainder(examples *e, family *f, size_t at)
{
    const family_member *members = e->members + f->members;
    size_t left[HEAD_SIDES] = {0, 0};
    for (size_t i = 0; i < family_size(f); i++) {
        head_side side = i < f->counts[ON_LEFT] ? ON_LEFT : ON_RIGHT;
        size_t nearer = side == ON_LEFT ? i : i - f->counts[ON_LEFT];
        if (members[i].split > members[at].split && left[side]++ != nearer)
            return false;
    }
    remainder_cell *cell = family_cell(e, f, left[ON_LEFT], left[ON_RIGHT]);
    f->splits += cell->verdict != PHRASE_FOUND;
    cell->verdict = PHRASE_FOUND;
    return true;
}

static bool fill_grid(examples *e, family *f, bool reachable)
{
    if (!examples_add_cells(e, f))
        return false;
    for (size_t left = 0; left <= f->counts[ON_LEFT]; left++)
        for (size_t right = 0; right <= f->counts[ON_RIGHT]; right++)
            *family_cell(e, f, left, right) =
                (remainder_cell){(uint16_t)(left + right), PHRASE_WRONG};
    for (size_t at = 0; at < family_size(f); at++)
        reachable &= record_remainder(e, f, at);
    if (!reachable)
        f->splits = 0;
    return true;
}

bool orders_finish(examples *e, workspace *work)
{
    size_t count = e->family_count;
    bool fine = RESERVE(e->families, e->family_capacity, 2 * count) && find_last(e, work);
    for (family *f = e->families; fine && f < e->families + count; f++) {
        size_t last = 0;
        bool reachable = true;
        for (size_t at = 0; at < family_size(f); at++) {
            if (e->last[label_of(e, e->members[f->members + at])]) {
                last++;
                reachable &= waits(e, f, at);
            }
        }
        if (last > 0 && last < family_size(f)) {
            family *apart = &e->families[e->family_count++];
            set_apart(e, f, apart);
            fine = fill_grid(e, apart, reachable);
        }
        fine = fine && fill_grid(e, f, reachable);
    }
    return fine;
}
