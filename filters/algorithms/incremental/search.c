#include "algorithms/incremental/search.h"

#include "algorithms/incremental/agenda.h"
#include "base/random.h"

#include <stdlib.h>

/* Far above underflow, and far below anything that could win again. */
#define LEAST_PROBABILITY 1e-40
/* A site that has not been tried is taken to make the word at most this many times likelier than
 * any that has. */
#define OPTIMISM 8.0

enum { CACHE_BITS = 12 };

/* What the model said during this word. Many partial trees differ only where it does not look. */
typedef struct {
    uint64_t key;
    double probability;
    uint32_t first_rule, end_rule; /* in search.rules */
} answer;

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
    double prune;
    double cut; /* `prune` times the likeliest step found for this word */
    window words;
    double likeliest_word;
    bool failed;

    position *positions;
    size_t position_count;
    size_t position_capacity;
    agenda climbs;   /* their probabilities lack the word's */
    agenda descents; /* no rule raises a probability, so whole spines come out in order */

    uint64_t salt; /* new for each word, so that the answers for earlier words match nothing */
    /* To hash a site's features: 0 for those that the answer does not depend on. */
    uint64_t multipliers[CHOICES][SITE_KINDS][FEATURES];
    answer cache[1 << CACHE_BITS];
    weighted_rule *rules;
    size_t rule_count;
    size_t rule_capacity;
};

search *search_new(const model *m, double prune)
{
    search *s = calloc(1, sizeof *s);
    if (!s)
        return NULL;
    s->model = m;
    s->prune = prune;
    random_source random = {0};
    for (choice what = 0; what < CHOICES; what++) {
        choice asked = what == CHOICE_ADJOIN || what == CHOICE_RULE ? what : CHOICE_TAG;
        for (site_kind kind = 0; kind < SITE_KINDS; kind++)
            for (const level *l = context_levels[what][kind]; l->doubt > 0; l++)
                for (uint32_t i = 0; i < FEATURES; i++)
                    if (i == F_LABEL || l->features >> i & 1)
                        s->multipliers[asked][kind][i] = random_next(&random);
    }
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
    s->cut = 0;
    s->position_count = s->climbs.count = s->descents.count = s->rule_count = 0;
    s->salt = random_mix(s->salt + 1);
}

/* Ask the model about the position's site, unless the cache has the answer. CHOICE_TAG stands for
 * the tag together with the FEATS, ending and word after it. */
static answer ask(search *s, choice asked, const position *p)
{
    const uint64_t *multipliers = s->multipliers[asked][p->node.kind];
    uint64_t key =
        s->salt + multipliers[F_PREVIOUS_TAG] * p->previous_tag + multipliers[F_NEXT_TAG] * p->tag;
#pragma GCC unroll 32
    for (size_t i = 0; i < FRAME_FEATURES; i++)
        key += multipliers[i] * p->node.features[i];
    answer *said = &s->cache[key >> (64 - CACHE_BITS)];
    if (said->key == key)
        return *said;
    *said = (answer){.key = key};
    s->words.previous_tag = p->previous_tag;
    s->words.tag = p->tag;
    if (asked == CHOICE_ADJOIN) {
        said->probability = model_adjoins(s->model, &p->node, &s->words);
    } else if (asked == CHOICE_TAG) {
        said->probability = model_word(s->model, &p->node, &s->words);
    } else if (RESERVE(s->rules, s->rule_capacity,
                       s->rule_count + s->model->known.rule_texts.count)) {
        said->first_rule = (uint32_t)s->rule_count;
        s->rule_count += model_rules(s->model, &p->node, &s->words, s->rules + s->rule_count);
        said->end_rule = (uint32_t)s->rule_count;
    } else {
        s->failed = true;
    }
    return *said;
}

static void schedule(search *s, agenda *a, double probability, uint32_t at)
{
    double at_best = a == &s->climbs ? probability * s->likeliest_word : probability;
    if (probability > LEAST_PROBABILITY && at_best >= s->cut)
        s->failed |= !agenda_push(a, (agenda_item){probability, at});
}

static void schedule_next_rule(search *s, uint32_t at)
{
    const position *p = &s->positions[at];
    if (p->next_rule < p->end_rule)
        schedule(s, &s->descents, p->probability * s->rules[p->next_rule].probability, at);
}

static void look_up_rules(search *s, uint32_t at)
{
    position *p = &s->positions[at];
    answer said = ask(s, CHOICE_RULE, p);
    p->next_rule = said.first_rule;
    p->end_rule = said.end_rule;
    schedule_next_rule(s, at);
}

/* Positions may move. */
static void add_position(search *s, agenda *a, const position *p)
{
    if (s->position_count == s->position_capacity &&
        !RESERVE(s->positions, s->position_capacity, s->position_count + 1)) {
        s->failed = true;
        return;
    }
    uint32_t at = (uint32_t)s->position_count++;
    s->positions[at] = *p;
    /* Most sites that escape the cut are expanded in the end, so they skip a turn on the agenda. */
    if (s->cut > 0 && a == &s->descents && !label_is_tag(p->node.features[F_LABEL]))
        look_up_rules(s, at);
    else
        schedule(s, a, p->probability, at);
}

/* Charge the word at this site, and put the site on the agenda. */
static void try_site(search *s, position *site)
{
    if (site->probability <= LEAST_PROBABILITY || site->probability * s->likeliest_word < s->cut)
        return;
    double word = ask(s, CHOICE_TAG, site).probability;
    if (word > s->likeliest_word)
        s->likeliest_word = word;
    site->probability *= word;
    if (site->probability >= s->cut)
        add_position(s, &s->descents, site);
}

void search_add(search *s, uint32_t source, const frame *last, double probability,
                uint32_t previous_tag, uint32_t tag)
{
    position p = {last ? *last : frame_start(), probability, source, previous_tag, tag,
                  .end_rule = UINT32_MAX};
    __builtin_prefetch(p.node.up);
    if (last)
        add_position(s, &s->climbs, &p);
    else
        try_site(s, &p);
}

static void climb(search *s, uint32_t at)
{
    position *p = &s->positions[at];
    frame_rise(&p->node, &s->model->known);
    __builtin_prefetch(p->node.up);
    position site = *p;
    if (p->node.kind != SITE_ADJOINED) {
        site.node = frame_child(&p->node, &s->model->known);
    } else {
        double adjoins = ask(s, CHOICE_ADJOIN, p).probability;
        site.probability *= adjoins;
        p->probability *= 1 - adjoins;
        if (p->node.up && p->passed++ < MOST_PASSED)
            schedule(s, &s->climbs, p->probability, at);
    }
    try_site(s, &site);
}

/* The spine down to `p`, and then `last_rule` unless that is NULL. */
static void describe(const search *s, const position *p, const uint32_t *last_rule,
                     candidate *found)
{
    found->source = p->source;
    found->step = (step){found->rules, p->depth, p->passed, p->tag, false};
    if (last_rule)
        found->rules[found->step.rule_count++] = *last_rule;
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
        look_up_rules(s, item.number);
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
        /* Pruning has no optimism: it takes no site to make the word likelier than one has. */
        if (agenda_best(&s->climbs) * s->likeliest_word < s->cut)
            s->climbs.count = 0;
        if (s->climbs.count == 0 && agenda_best(&s->descents) < s->cut)
            break;
        if (s->climbs.count > 0 && agenda_best(&s->climbs) * hope >= agenda_best(&s->descents)) {
            climb(s, agenda_pop(&s->climbs).number);
        } else if (descend(s, agenda_pop(&s->descents), found)) {
            if (found->probability * s->prune > s->cut)
                s->cut = found->probability * s->prune;
            return CONLLU_OK;
        }
    }
    return s->failed ? CONLLU_NO_MEMORY : CONLLU_END;
}
