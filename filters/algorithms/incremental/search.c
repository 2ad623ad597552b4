#include "algorithms/incremental/search.h"

#include "algorithms/incremental/agenda.h"
#include "base/random.h"

#include <stdlib.h>

/* Far above underflow, and far below anything that could win again. */
#define LEAST_PROBABILITY 1e-40
/* A site that has not been tried is taken to make the word at most this many times likelier than
 * any that has. */
#define OPTIMISM 8.0

enum { CACHE_SIZE = 1 << 12 };

/* What the model said of a site during this word. Many partial trees differ only further up or
 * further back than the model looks. */
typedef struct {
    uint64_t key;
    double adjoins; /* each is below 0 until it is asked for */
    double word;
    uint32_t first_rule;
    uint32_t end_rule; /* UINT32_MAX until then */
} site_scores;

/* A place on the way up from the word before, or on the way down a spine to this one. */
typedef struct {
    frame node;
    double probability;
    uint32_t source;
    uint32_t previous_tag;
    uint32_t tag;
    uint32_t passed;
    uint32_t depth;     /* rules above it in the spine */
    uint32_t above;     /* the position that the last of them expanded */
    uint32_t rule;      /* that last one */
    uint32_t next_rule; /* to expand it with, in search.rules */
    uint32_t end_rule;  /* UINT32_MAX until they are looked up */
} position;

struct search {
    const model *model;
    window words;
    double likeliest_word;
    bool failed;

    position *positions;
    size_t position_count;
    size_t position_capacity;
    agenda climbs;   /* their probabilities lack the word's */
    agenda descents; /* no rule raises a probability, so whole spines come out in order */

    uint64_t round; /* so that the scores of earlier words match nothing */
    uint64_t multipliers[FRAME_FEATURES];
    site_scores cache[CACHE_SIZE];
    weighted_rule *rules;
    size_t rule_count;
    size_t rule_capacity;
};

search *search_new(const model *m)
{
    search *s = calloc(1, sizeof *s);
    if (!s)
        return NULL;
    s->model = m;
    random_source random = {0};
    for (size_t i = 0; i < FRAME_FEATURES; i++)
        s->multipliers[i] = random_next(&random);
    return s;
}

void search_free(search *s)
{
    if (!s)
        return;
    free(s->positions);
    free(s->climbs.items);
    free(s->descents.items);
    free(s->rules);
    free(s);
}

void search_start(search *s, const window *words)
{
    s->words = *words;
    s->likeliest_word = 0;
    s->position_count = s->climbs.count = s->descents.count = s->rule_count = 0;
    s->round++;
}

/* Valid until the next call. It also sets the tags of s->words. */
static site_scores *scores_at(search *s, const position *p)
{
    s->words.previous_tag = p->previous_tag;
    s->words.tag = p->tag;
    uint64_t key = random_mix(s->round * SITE_KINDS + p->node.kind) +
                   random_mix((uint64_t)p->previous_tag << 32 | p->tag) * 3;
    for (size_t i = 0; i < FRAME_FEATURES; i++)
        key += s->multipliers[i] * p->node.features[i];
    site_scores *scores = &s->cache[random_mix(key) % CACHE_SIZE];
    if (scores->key != key)
        *scores = (site_scores){key, -1, -1, 0, UINT32_MAX};
    return scores;
}

static void schedule(search *s, agenda *a, double probability, size_t at)
{
    if (probability > LEAST_PROBABILITY)
        s->failed |= !agenda_push(a, (agenda_item){probability, (uint32_t)at});
}

/* Positions may move. */
static void add_position(search *s, agenda *a, const position *p)
{
    if (!RESERVE(s->positions, s->position_capacity, s->position_count + 1)) {
        s->failed = true;
        return;
    }
    s->positions[s->position_count] = *p;
    schedule(s, a, p->probability, s->position_count++);
}

/* Charge the word at this site, and put the site on the agenda. */
static void try_site(search *s, position *site, site_scores *scores)
{
    if (site->probability <= LEAST_PROBABILITY)
        return;
    if (scores->word < 0)
        scores->word = model_word(s->model, &site->node, &s->words);
    if (scores->word > s->likeliest_word)
        s->likeliest_word = scores->word;
    site->probability *= scores->word;
    add_position(s, &s->descents, site);
}

void search_add(search *s, uint32_t source, const frame *last, double probability,
                uint32_t previous_tag, uint32_t tag)
{
    position p = {last ? *last : frame_start(), probability, source, previous_tag, tag,
                  .end_rule = UINT32_MAX};
    if (last)
        add_position(s, &s->climbs, &p);
    else
        try_site(s, &p, scores_at(s, &p));
}

static void climb(search *s, uint32_t at)
{
    position *p = &s->positions[at];
    frame_rise(&p->node, &s->model->known);
    position site = *p;
    if (p->node.kind != SITE_ADJOINED)
        site.node = frame_child(&p->node, &s->model->known);
    site_scores *scores = scores_at(s, &site);
    if (p->node.kind == SITE_ADJOINED) {
        if (scores->adjoins < 0)
            scores->adjoins = model_adjoins(s->model, &p->node, &s->words);
        site.probability *= scores->adjoins;
        p->probability *= 1 - scores->adjoins;
        if (p->node.up && p->passed++ < MOST_PASSED)
            schedule(s, &s->climbs, p->probability, at);
    }
    try_site(s, &site, scores);
}

static void look_up_rules(search *s, position *p)
{
    site_scores *scores = scores_at(s, p);
    if (scores->end_rule == UINT32_MAX) {
        scores->first_rule = (uint32_t)s->rule_count;
        if (RESERVE(s->rules, s->rule_capacity, s->rule_count + s->model->known.rule_texts.count))
            s->rule_count += model_rules(s->model, &p->node, &s->words, s->rules + s->rule_count);
        else
            s->failed = true;
        scores->end_rule = (uint32_t)s->rule_count;
    }
    p->next_rule = scores->first_rule;
    p->end_rule = scores->end_rule;
}

static void schedule_next_rule(search *s, uint32_t at)
{
    const position *p = &s->positions[at];
    if (p->next_rule < p->end_rule)
        schedule(s, &s->descents, p->probability * s->rules[p->next_rule].probability, at);
}

/* The spine down to `p`, and then `last_rule` unless that is NULL. */
static void describe(const search *s, const position *p, const uint32_t *last_rule,
                     candidate *found)
{
    found->source = p->source;
    found->passed = p->passed;
    found->tag = p->tag;
    found->rule_count = p->depth;
    if (last_rule)
        found->rules[found->rule_count++] = *last_rule;
    for (; p->depth > 0; p = &s->positions[p->above])
        found->rules[p->depth - 1] = p->rule;
}

/* True if this reaches the word. */
static bool descend(search *s, agenda_item item, candidate *found)
{
    const inventory *known = &s->model->known;
    position *p = &s->positions[item.number];
    found->probability = item.priority;
    if (label_is_tag(p->node.features[F_LABEL])) {
        describe(s, p, NULL, found);
        return true;
    }
    if (p->end_rule == UINT32_MAX) {
        look_up_rules(s, p);
        schedule_next_rule(s, item.number);
        return false;
    }
    uint32_t number = s->rules[p->next_rule++].rule;
    schedule_next_rule(s, item.number);
    if (label_is_tag(rule_child(known, number, p->node.kind == SITE_ADJOINED))) {
        describe(s, p, &number, found);
        return true;
    }
    if (p->depth + 1 < MOST_SPINE_RULES) {
        frame parent = p->node;
        frame_expand(&parent, known, number);
        add_position(s, &s->descents,
                     &(position){frame_child(&parent, known), item.priority, p->source,
                                 p->previous_tag, p->tag, p->passed, p->depth + 1, item.number,
                                 number, .end_rule = UINT32_MAX});
    }
    return false;
}

conllu_status search_next(search *s, candidate *found)
{
    while (!s->failed && s->climbs.count + s->descents.count > 0) {
        double hope = s->likeliest_word * OPTIMISM < 1 ? s->likeliest_word * OPTIMISM : 1;
        if (s->climbs.count > 0 && agenda_best(&s->climbs) * hope >= agenda_best(&s->descents))
            climb(s, agenda_pop(&s->climbs).number);
        else if (descend(s, agenda_pop(&s->descents), found))
            return CONLLU_OK;
    }
    return s->failed ? CONLLU_NO_MEMORY : CONLLU_END;
}
