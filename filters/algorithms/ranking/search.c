/* A local search. One line at a time is taken out of the ranking, and put back at the place where
 * it does best, if it gains more there than its price. Prices start high and fall, so that the
 * lines that explain most come in first; what they end at keeps out lines that only fit a few
 * sentences. Among equally good places, chance picks at first, which lets lines drift out of each
 * other's way. */
#include "algorithms/ranking/ranking.h"
#include "base/random.h"
#include "base/sort.h"

typedef struct {
    ranking ranking;
    random_source random;
    uint64_t *turns; /* a sort_key that ends with each candidate, commonest first */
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
static void add_gains(const ranking *r, const candidate *c, const family *f, int64_t *steps)
{
    const family_member *members = r->examples->members + f->members;
    uint32_t heights[EXAMPLE_MOST_DEPENDENTS];
    uint32_t tried[EXAMPLE_MOST_DEPENDENTS];
    ranking_heights(r, f, heights);
    int64_t before = family_score(r, f, heights);
    size_t other = c->side == ON_LEFT ? f->counts[ON_LEFT] : 0;
    size_t end = c->side == ON_LEFT ? family_size(f) : f->counts[ON_LEFT];
    for (uint32_t height = 0;; height = heights[other] + 1) {
        for (size_t i = 0; i < family_size(f); i++) {
            const kind_state *state = &r->states[members[i].kind];
            bool narrowed = state->winner->level == LEVEL_NARROWED;
            bool stays = !state->matched || (narrowed && heights[i] > height);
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
static void find_gains(ranking *r, const candidate *c, int64_t *gains)
{
    memset(gains, 0, (r->chosen_count + 1) * sizeof *gains);
    for (size_t at = 0; at < c->kinds.count; at++) {
        kind_state *state = &r->states[c->kinds.items[at]];
        state->matched = state->winner->level <= c->level;
    }
    for (size_t at = 0; at < c->families.count; at++) {
        const family *f = &r->examples->families[c->families.items[at]];
        if (f->counts[ON_LEFT] > 0 && f->counts[ON_RIGHT] > 0)
            add_gains(r, c, f, gains);
    }
    for (size_t at = 0; at < c->kinds.count; at++)
        r->states[c->kinds.items[at]].matched = false;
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
    find_gains(r, c, gains);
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
    for (size_t at = 0; at < c->families.count; at++) {
        const family *f = &r->examples->families[c->families.items[at]];
        uint32_t heights[EXAMPLE_MOST_DEPENDENTS];
        ranking_heights(r, f, heights);
        score += family_score(r, f, heights);
    }
    return score;
}

static void untie_subtypes(ranking *r, const candidate *c)
{
    for (size_t i = 0; i < c->subtypes.count; i++)
        ranking_set_tied(r, c->subtypes.items[i], false);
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
    for (size_t i = 0; i < c->subtypes.count; i++) {
        uint32_t whole = c->subtypes.items[i];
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
    index_list subtypes = r->candidates[line].subtypes;
    for (size_t i = 0; i < subtypes.count; i++)
        if (r->candidates[subtypes.items[i]].height > 0)
            ranking_remove(r, subtypes.items[i]);
    place_line(s, line, terms);
    for (size_t i = 0; i < subtypes.count; i++)
        place_line(s, subtypes.items[i], terms);
}

static void run_round(search *s, const round_terms *terms)
{
    for (uint32_t turn = 0; turn < s->ranking.candidate_count; turn++) {
        uint32_t line = (uint32_t)s->turns[turn];
        const candidate *c = &s->ranking.candidates[line];
        if (c->level == LEVEL_SUBTYPES && !terms->drifts)
            place_with_subtypes(s, line, terms);
        else if (c->height > 0 || (int64_t)c->words > terms->prices[c->level] / 2)
            place_line(s, line, terms);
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

static bool measure(const ranking *r, workspace *work, search_result *result)
{
    const examples *e = r->examples;
    bool *differs = SCRATCH_ZEROED(work, bool, (size_t)e->sentences);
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
    return differs != NULL;
}

bool search_rules(buffer *out, workspace *work, const examples *e, search_result *result)
{
    search s = {.random = {1}};
    catena_rules usual;
    rules_parse(&usual, work, span_of(rules_shipped("ud")));
    bool fine = ranking_make(&s.ranking, work, e) &&
                (s.turns = SCRATCH(work, uint64_t, s.ranking.candidate_count));
    if (fine) {
        for (uint32_t line = 0; line < s.ranking.candidate_count; line++)
            s.turns[line] = sort_key(UINT32_MAX - s.ranking.candidates[line].words, line);
        sort_by_key(s.turns, s.ranking.candidate_count, sizeof *s.turns);
        run_rounds(&s, &usual);
        ranking_add_rules(out, &s.ranking);
        fine = measure(&s.ranking, work, result);
    }
    ranking_free(&s.ranking);
    return fine && !out->failed;
}
