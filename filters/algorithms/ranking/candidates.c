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
    size_t candidate_capacity, match_count, match_capacity;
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
static bool name_labels(listing *l)
{
    ranking *r = l->ranking;
    const symbols *labels = &r->examples->labels;
    uint32_t *subtypes = calloc(labels->count + 1, sizeof *subtypes); /* by pattern */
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
    free(subtypes);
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

static bool add_match(listing *l, uint32_t kind, candidate c)
{
    ranking *r = l->ranking;
    if (c.label == NO_SYMBOL || c.dependent == NO_SYMBOL)
        return true;
    uint32_t line = add_candidate(l, c);
    if (!RESERVE(r->matches, l->match_capacity, l->match_count + 1) || line == NO_SYMBOL)
        return false;
    for (size_t at = r->states[kind].candidates.start; at < l->match_count; at++)
        if (r->matches[at] == line)
            return true;
    r->matches[l->match_count++] = line;
    return true;
}

static bool list_matches(listing *l, uint32_t kind)
{
    const examples *e = l->ranking->examples;
    head_side side = (head_side)kind_item(e, kind, KIND_SIDE);
    const uint32_t *own = l->names[kind_item(e, kind, KIND_LABEL)].patterns;
    kind_state *state = &l->ranking->states[kind];
    *state = (kind_state){.candidates.start = l->match_count, .winner = side, .tie = NO_SYMBOL};
    bool fine = true;
    for (line_level level = LEVEL_ANY; level < LEVEL_NARROWED; level++)
        fine = fine && add_match(l, kind, (candidate){side, level, .label = own[level]});
    for (size_t at = KIND_DEPENDENTS; at < kind_size(e, kind); at++) {
        const uint32_t *below = l->names[kind_item(e, kind, at)].patterns;
        for (line_level i = LEVEL_SUBTYPES; i < LEVEL_NARROWED; i++)
            for (line_level j = LEVEL_SUBTYPES; j < LEVEL_NARROWED; j++)
                fine = fine &&
                       add_match(l, kind,
                                 (candidate){side, LEVEL_NARROWED, own[i], .dependent = below[j]});
    }
    state->candidates.end = l->match_count;
    return fine;
}

/* Turn a list's size, which is in `end`, into an empty list at `*total`. */
static void allot(list_bounds *list, size_t *total)
{
    size_t size = list->end;
    *list = (list_bounds){*total, *total};
    *total += size;
}

static bool list_kinds(ranking *r, size_t match_count)
{
    size_t total = 0;
    for (size_t at = 0; at < match_count; at++)
        r->candidates[r->matches[at]].kinds.end++;
    for (uint32_t line = 0; line < r->candidate_count; line++)
        allot(&r->candidates[line].kinds, &total);
    r->kinds = calloc(total + 1, sizeof *r->kinds);
    for (uint32_t kind = 0; r->kinds && kind < r->examples->kinds.count; kind++) {
        list_bounds list = r->states[kind].candidates;
        for (size_t at = list.start; at < list.end; at++)
            r->kinds[r->candidates[r->matches[at]].kinds.end++] = kind;
    }
    return r->kinds != NULL;
}

static bool list_families(ranking *r)
{
    const examples *e = r->examples;
    size_t total = 0;
    for (size_t member = 0; member < e->member_count; member++) {
        list_bounds list = r->states[e->members[member].kind].candidates;
        for (size_t at = list.start; at < list.end; at++)
            r->candidates[r->matches[at]].families.end++;
    }
    for (candidate *c = r->candidates; c < r->candidates + r->candidate_count; c++) {
        c->words = c->families.end;
        allot(&c->families, &total);
    }
    r->families = calloc(total + 1, sizeof *r->families);
    for (size_t f = 0; r->families && f < e->family_count; f++) {
        for (size_t i = 0; i < family_size(&e->families[f]); i++) {
            list_bounds list = r->states[e->members[e->families[f].members + i].kind].candidates;
            for (size_t at = list.start; at < list.end; at++) {
                list_bounds *own = &r->candidates[r->matches[at]].families;
                if (own->end == own->start || r->families[own->end - 1] != f)
                    r->families[own->end++] = f;
            }
        }
    }
    return r->families != NULL;
}

bool ranking_make(ranking *r, const examples *e)
{
    *r = (ranking){e, .states = calloc(e->kinds.count + 1, sizeof *r->states)};
    listing l = {r, .names = calloc(e->labels.count + 1, sizeof *l.names)};
    bool fine = r->states && l.names && name_labels(&l);
    for (head_side side = ON_LEFT; side < HEAD_SIDES; side++)
        fine = fine && add_candidate(&l, (candidate){.side = side}) == side;
    for (uint32_t kind = 0; fine && kind < e->kinds.count; kind++)
        fine = list_matches(&l, kind);
    fine = fine && list_kinds(r, l.match_count) && list_families(r);
    r->uses = calloc(r->patterns.count + 1, sizeof *r->uses);
    free(l.names);
    symbols_free(&l.lines);
    if (!fine || !r->uses)
        return false;
    ranking_insert(r, ON_LEFT, 0);
    ranking_insert(r, ON_RIGHT, 0);
    return true;
}

void ranking_free(ranking *r)
{
    symbols_free(&r->patterns);
    free(r->candidates);
    free(r->states);
    free(r->matches);
    free(r->kinds);
    free(r->families);
    free(r->uses);
}
