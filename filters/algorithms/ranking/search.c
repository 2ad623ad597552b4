/* A local search. One line at a time is taken out of the ranking, and put back at the place where
 * it does best, if it gains more there than its price. Prices start high and fall, so that the
 * lines that explain most come in first; what they end at keeps out lines that only fit a few
 * sentences. Among equally good places, chance picks at first, which lets lines drift out of each
 * other's way.
 */
#include "algorithms/ranking/search.h"

#include "algorithms/ranking/ranking.h"
#include "base/random.h"

#include <stdlib.h>

typedef struct {
    uint64_t words;
    uint32_t line;
} turn;

typedef struct {
    ranking ranking;
    random_source random;
    turn *turns;   /* the candidates, commonest first */
    bool *matched; /* by kind: the line being placed would rank it */
} search;

/* What a line or a tie must gain to be kept. A treebank's phrases are noisy, and orders are not. */
typedef struct {
    int64_t whole, narrowed, tie;
} final_prices;
static const final_prices for_phrases = {2, 5, 2};
static const final_prices for_orders = {0, 2, 0};

enum { FREE = -1 }; /* a price that lets in a line that gains nothing yet */
enum { ROUNDS_AT_LEAST_PRICE = 4, SETTLING_ROUNDS = 3 };

static int64_t family_score(const ranking *r, const family *f, const uint32_t *heights)
{
    uint64_t verdicts[PHRASE_VERDICTS] = {0};
    ranking_walk(r, f, heights, verdicts);
    return (int64_t)verdicts[PHRASE_FOUND] - (int64_t)verdicts[PHRASE_WRONG];
}

/* Add what the family would gain from `c` at each place, as a step from the place before. The gain
 * can change only where `c` passes the highest of what the other side has left. */
static void add_gains(const search *s, const candidate *c, const family *f, int64_t *steps)
{
    const ranking *r = &s->ranking;
    const family_member *members = r->examples->members + f->members;
    uint32_t heights[EXAMPLE_MOST_DEPENDENTS];
    uint32_t tried[EXAMPLE_MOST_DEPENDENTS];
    ranking_heights(r, f, heights);
    int64_t before = family_score(r, f, heights);
    size_t other = c->side == ON_LEFT ? f->counts[ON_LEFT] : 0;
    size_t end = c->side == ON_LEFT ? family_size(f) : f->counts[ON_LEFT];
    for (uint32_t height = 0;; height = heights[other] + 1) {
        for (size_t i = 0; i < family_size(f); i++) {
            bool narrowed =
                r->candidates[r->states[members[i].kind].winner].level == LEVEL_NARROWED;
            bool stays = !s->matched[members[i].kind] || (narrowed && heights[i] > height);
            tried[i] = stays ? heights[i] : height;
        }
        int64_t score = family_score(r, f, tried);
        steps[height / 2] += score - before;
        before = score;
        while (other < end && heights[other] < height)
            other++;
        if (other == end)
            return;
    }
}

/* By place, for a line that is not chosen. */
static void find_gains(search *s, const candidate *c, int64_t *gains)
{
    const ranking *r = &s->ranking;
    memset(gains, 0, (r->chosen_count + 1) * sizeof *gains);
    for (size_t at = c->kinds.start; at < c->kinds.end; at++)
        s->matched[r->kinds[at]] = r->candidates[r->states[r->kinds[at]].winner].level <= c->level;
    for (size_t at = c->families.start; at < c->families.end; at++) {
        const family *f = &r->examples->families[r->families[at]];
        if (f->counts[ON_LEFT] > 0 && f->counts[ON_RIGHT] > 0)
            add_gains(s, c, f, gains);
    }
    for (size_t at = c->kinds.start; at < c->kinds.end; at++)
        s->matched[r->kinds[at]] = false;
    for (uint32_t place = 1; place <= r->chosen_count; place++)
        gains[place] += gains[place - 1];
}

typedef struct {
    int64_t prices[LINE_LEVELS]; /* a line must gain more */
    bool drifts;                 /* else a line takes the middle one of its best places */
} round_terms;

static void place_line(search *s, uint32_t line, const round_terms *terms)
{
    ranking *r = &s->ranking;
    const candidate *c = &r->candidates[line];
    int64_t gains[RANKING_MOST_LINES + 1];
    if (c->height > 0)
        ranking_remove(r, line);
    if (!ranking_has_room(r, line))
        return;
    find_gains(s, c, gains);
    uint32_t best[RANKING_MOST_LINES + 1] = {0};
    uint32_t count = 1;
    for (uint32_t place = 1; place <= r->chosen_count; place++) {
        if (gains[place] > gains[best[0]])
            count = 0;
        if (count == 0 || gains[place] == gains[best[0]])
            best[count++] = place;
    }
    if (c->level == LEVEL_ANY || gains[best[0]] > terms->prices[c->level])
        ranking_insert(r, line, best[terms->drifts ? random_below(&s->random, count) : count / 2]);
}

static int64_t score_of(const ranking *r, const candidate *c)
{
    int64_t score = 0;
    for (size_t at = c->families.start; at < c->families.end; at++) {
        const family *f = &r->examples->families[r->families[at]];
        uint32_t heights[EXAMPLE_MOST_DEPENDENTS];
        ranking_heights(r, f, heights);
        score += family_score(r, f, heights);
    }
    return score;
}

/* The line for the whole DEPREL of the kind that a label's line lists at `at`. NO_SYMBOL if there
 * is none, or if an earlier kind has the same. */
static uint32_t whole_line(const ranking *r, size_t at)
{
    list_bounds list = r->states[r->kinds[at]].candidates;
    for (size_t i = list.start; i < list.end; i++) {
        const candidate *c = &r->candidates[r->matches[i]];
        if (c->level == LEVEL_WHOLE && r->kinds[c->kinds.start] == r->kinds[at])
            return r->matches[i];
    }
    return NO_SYMBOL;
}

static void untie_subtypes(ranking *r, const candidate *c)
{
    for (size_t at = c->kinds.start; at < c->kinds.end; at++)
        if (whole_line(r, at) != NO_SYMBOL)
            ranking_set_tied(r, whole_line(r, at), false);
}

/* Tie a label with its subtypes, or some of those each on its own, or none. `usual` breaks a draw.
 */
static void choose_ties(ranking *r, uint32_t line, bool usual, int64_t price)
{
    const candidate *c = &r->candidates[line];
    untie_subtypes(r, c);
    ranking_set_tied(r, line, true);
    int64_t together = score_of(r, c) + (usual ? price + 1 : -price);
    ranking_set_tied(r, line, false);
    for (size_t at = c->kinds.start; at < c->kinds.end; at++) {
        uint32_t whole = whole_line(r, at);
        if (whole == NO_SYMBOL)
            continue;
        int64_t untied = score_of(r, &r->candidates[whole]);
        ranking_set_tied(r, whole, true);
        ranking_set_tied(r, whole, score_of(r, &r->candidates[whole]) - untied > price);
    }
    if (together > score_of(r, c)) {
        untie_subtypes(r, c);
        ranking_set_tied(r, line, true);
    }
}

/* Where the examples do not decide, the ties are those of the rules for Universal Dependencies. */
static void choose_all_ties(ranking *r, const catena_rules *usual, int64_t price)
{
    for (uint32_t line = 0; line < r->candidate_count; line++) {
        const candidate *c = &r->candidates[line];
        if (c->level != LEVEL_SUBTYPES)
            continue;
        conllu_span label = symbols_text(&r->patterns, c->label);
        label.size -= strlen(PATTERN_SUBTYPES);
        rule_set set = c->side == ON_LEFT ? SET_TIE_LEFT : SET_TIE_RIGHT;
        choose_ties(r, line, traits_in(rules_traits(usual, label), set), price);
    }
}

/* Place a label's line as if its subtypes had none, and then theirs. So what holds for the label is
 * said of it, and reaches subtypes that the examples lack. */
static void place_with_subtypes(search *s, uint32_t line, const round_terms *terms)
{
    ranking *r = &s->ranking;
    list_bounds kinds = r->candidates[line].kinds;
    for (size_t at = kinds.start; at < kinds.end; at++) {
        uint32_t whole = whole_line(r, at);
        if (whole != NO_SYMBOL && r->candidates[whole].height > 0)
            ranking_remove(r, whole);
    }
    place_line(s, line, terms);
    for (size_t at = kinds.start; at < kinds.end; at++)
        if (whole_line(r, at) != NO_SYMBOL)
            place_line(s, whole_line(r, at), terms);
}

static void run_round(search *s, const round_terms *terms)
{
    for (const turn *t = s->turns; t < s->turns + s->ranking.candidate_count; t++) {
        const candidate *c = &s->ranking.candidates[t->line];
        if (c->level == LEVEL_SUBTYPES && !terms->drifts)
            place_with_subtypes(s, t->line, terms);
        else if (c->height > 0 || (int64_t)c->words > terms->prices[c->level] / 2)
            place_line(s, t->line, terms);
    }
}

static void run_rounds(search *s, const catena_rules *usual)
{
    const examples *e = s->ranking.examples;
    final_prices least = e->wanted > 0 ? for_phrases : for_orders;
    for (int64_t extra = (int64_t)e->family_count / 8; extra > 0; extra /= 2) {
        choose_all_ties(&s->ranking, usual, least.tie);
        run_round(s, &(round_terms){{FREE, FREE, FREE, least.narrowed + extra}, true});
    }
    for (int i = 0; i < ROUNDS_AT_LEAST_PRICE; i++)
        run_round(s, &(round_terms){{FREE, FREE, FREE, least.narrowed}, true});
    for (int i = 0; i < SETTLING_ROUNDS; i++)
        run_round(s, &(round_terms){{FREE, 0, least.whole, least.narrowed}, false});
    choose_all_ties(&s->ranking, usual, least.tie);
}

static int by_falling_words(const void *a, const void *b)
{
    const turn *first = a;
    const turn *second = b;
    if (first->words != second->words)
        return first->words > second->words ? -1 : 1;
    return (first->line > second->line) - (first->line < second->line);
}

static bool measure(const ranking *r, search_result *result)
{
    const examples *e = r->examples;
    bool *differs = calloc((size_t)e->sentences + 1, sizeof *differs);
    *result = (search_result){.same_orders = e->sentences};
    memcpy(result->phrases, e->catenae, sizeof e->catenae);
    for (const family *f = e->families; differs && f < e->families + e->family_count; f++) {
        uint32_t heights[EXAMPLE_MOST_DEPENDENTS];
        uint64_t verdicts[PHRASE_VERDICTS] = {0};
        ranking_heights(r, f, heights);
        ranking_walk(r, f, heights, verdicts);
        for (size_t i = 0; i < PHRASE_VERDICTS; i++)
            result->phrases[i] += verdicts[i];
        if (verdicts[PHRASE_WRONG] > 0 || verdicts[PHRASE_FOUND] != f->splits) {
            result->same_orders -= !differs[f->sentence];
            differs[f->sentence] = true;
        }
    }
    bool fine = differs != NULL;
    free(differs);
    return fine;
}

bool search_rules(buffer *out, const examples *e, search_result *result)
{
    search s = {.random = {1}};
    catena_rules usual;
    rules_parse(&usual, &(workspace){0}, span_of(rules_shipped("ud")));
    bool fine = ranking_make(&s.ranking, e);
    s.turns = calloc(s.ranking.candidate_count + 1, sizeof *s.turns);
    s.matched = calloc(e->kinds.count + 1, sizeof *s.matched);
    fine = fine && s.turns && s.matched;
    if (fine) {
        for (uint32_t line = 0; line < s.ranking.candidate_count; line++)
            s.turns[line] = (turn){s.ranking.candidates[line].words, line};
        qsort(s.turns, s.ranking.candidate_count, sizeof *s.turns, by_falling_words);
        run_rounds(&s, &usual);
        ranking_add_rules(out, &s.ranking);
        fine = measure(&s.ranking, result);
    }
    free(s.turns);
    free(s.matched);
    ranking_free(&s.ranking);
    return fine && !out->failed;
}
