/* The lines that a ranking can choose from, and which words each one matches. */
#include "algorithms/ranking/ranking.h"
#include "algorithms/tree/marks.h"

#include <stdlib.h>

/* What can name a label, by level; NO_SYMBOL where nothing does. */
typedef struct {
    uint32_t patterns[LEVEL_NARROWED];
} label_names;

typedef struct {
    ranking *ranking;
    label_names *names; /* by label */
    symbols lines;      /* numbers the candidates */
    size_t candidate_capacity;
} listing;

static bool add_pattern(ranking *r, conllu_span label, const char *suffix, uint32_t *pattern)
{
    char text[PATTERN_SIZE + sizeof PATTERN_SUBTYPES];
    *pattern = NO_SYMBOL;
    if (!label_pattern_can_name(label))
        return true;
    snprintf(text, sizeof text, "%.*s%s", (int)label.size, label.data, suffix);
    return (*pattern = symbols_add(&r->patterns, span_of(text))) != NO_SYMBOL;
}

/* A whole DEPREL is worth a line of its own only if another has the same label. */
static bool name_labels(listing *l, workspace *work)
{
    ranking *r = l->ranking;
    const symbols *labels = &r->examples->labels;
    uint32_t *subtypes = SCRATCH_ZEROED(work, uint32_t, labels->count + 1); /* by pattern */
    bool fine = subtypes && symbols_add(&r->patterns, span_of(PATTERN_ANY)) == 0;
    for (uint32_t label = 0; fine && label < labels->count; label++) {
        uint32_t *pattern = &l->names[label].patterns[LEVEL_SUBTYPES];
        fine = add_pattern(r, deprel_label(symbols_text(labels, label)), PATTERN_SUBTYPES, pattern);
        if (*pattern != NO_SYMBOL)
            subtypes[*pattern]++;
    }
    for (uint32_t label = 0; fine && label < labels->count; label++) {
        uint32_t *patterns = l->names[label].patterns;
        patterns[LEVEL_WHOLE] = NO_SYMBOL;
        if (patterns[LEVEL_SUBTYPES] == NO_SYMBOL || subtypes[patterns[LEVEL_SUBTYPES]] > 1)
            fine = add_pattern(r, symbols_text(labels, label), "", &patterns[LEVEL_WHOLE]);
    }
    return fine;
}

/* NO_SYMBOL if memory ran out. */
static uint32_t add_candidate(listing *l, candidate c)
{
    ranking *r = l->ranking;
    uint32_t name[] = {c.side, c.level, c.label, c.dependent};
    if (!RESERVE(r->candidates, l->candidate_capacity, r->candidate_count + 1))
        return NO_SYMBOL;
    uint32_t line = symbols_add(&l->lines, (conllu_span){(const char *)name, sizeof name});
    if (line == r->candidate_count)
        r->candidates[r->candidate_count++] = c;
    return line;
}

static bool list_add(index_list *list, uint32_t item)
{
    if (!RESERVE(list->items, list->capacity, list->count + 1))
        return false;
    list->items[list->count++] = item;
    return true;
}

static bool list_ends(const index_list *list, uint32_t item)
{
    return list->count > 0 && list->items[list->count - 1] == item;
}

static bool add_match(listing *l, uint32_t kind, candidate c)
{
    if (c.label == NO_SYMBOL || c.dependent == NO_SYMBOL)
        return true;
    uint32_t line = add_candidate(l, c);
    if (line == NO_SYMBOL)
        return false;
    index_list *kinds = &l->ranking->candidates[line].kinds;
    return list_ends(kinds, kind) ||
           (list_add(kinds, kind) && list_add(&l->ranking->states[kind].candidates, line));
}

static bool list_matches(listing *l, uint32_t kind)
{
    const examples *e = l->ranking->examples;
    head_side side = (head_side)kind_item(e, kind, KIND_SIDE);
    const uint32_t *own = l->names[kind_item(e, kind, KIND_LABEL)].patterns;
    bool fine = true;
    for (line_level level = LEVEL_ANY; level < LEVEL_NARROWED; level++)
        fine = fine && add_match(l, kind, (candidate){side, level, .label = own[level]});
    candidate *all = l->ranking->candidates;
    index_list lines = l->ranking->states[kind].candidates; /* by level, if no level lacks one */
    if (fine && lines.count == LEVEL_NARROWED && all[lines.items[LEVEL_WHOLE]].kinds.count == 1)
        fine = list_add(&all[lines.items[LEVEL_SUBTYPES]].subtypes, lines.items[LEVEL_WHOLE]);
    for (size_t at = KIND_DEPENDENTS; at < kind_size(e, kind); at++) {
        const uint32_t *below = l->names[kind_item(e, kind, at)].patterns;
        for (line_level i = LEVEL_SUBTYPES; i < LEVEL_NARROWED; i++)
            for (line_level j = LEVEL_SUBTYPES; j < LEVEL_NARROWED; j++)
                fine = fine &&
                       add_match(l, kind,
                                 (candidate){side, LEVEL_NARROWED, own[i], .dependent = below[j]});
    }
    return fine;
}

static bool list_family(ranking *r, uint32_t index)
{
    const family *f = &r->examples->families[index];
    for (size_t i = 0; i < family_size(f); i++) {
        index_list lines = r->states[r->examples->members[f->members + i].kind].candidates;
        for (size_t at = 0; at < lines.count; at++) {
            candidate *c = &r->candidates[lines.items[at]];
            c->words++;
            if (!list_ends(&c->families, index) && !list_add(&c->families, index))
                return false;
        }
    }
    return true;
}

bool ranking_make(ranking *r, workspace *work, const examples *e)
{
    *r = (ranking){e, .states = SCRATCH_ZEROED(work, kind_state, e->kinds.count)};
    listing l = {r, .names = SCRATCH_ZEROED(work, label_names, e->labels.count)};
    bool fine = r->states && l.names && name_labels(&l, work);
    for (head_side side = ON_LEFT; side < HEAD_SIDES; side++)
        fine = fine && add_candidate(&l, (candidate){.side = side}) == side;
    for (uint32_t kind = 0; fine && kind < e->kinds.count; kind++)
        fine = list_matches(&l, kind);
    for (uint32_t index = 0; fine && index < e->family_count; index++)
        fine = list_family(r, index);
    r->uses = SCRATCH_ZEROED(work, uint32_t, r->patterns.count);
    symbols_free(&l.lines);
    if (!fine || !r->uses)
        return false;
    ranking_insert(r, ON_LEFT, 0);
    ranking_insert(r, ON_RIGHT, 0);
    return true;
}

void ranking_free(ranking *r)
{
    for (uint32_t line = 0; line < r->candidate_count; line++) {
        free(r->candidates[line].kinds.items);
        free(r->candidates[line].families.items);
        free(r->candidates[line].subtypes.items);
    }
    for (uint32_t kind = 0; r->states && kind < r->examples->kinds.count; kind++)
        free(r->states[kind].candidates.items);
    symbols_free(&r->patterns);
    free(r->candidates);
}
