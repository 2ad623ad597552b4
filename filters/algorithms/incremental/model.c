#include "algorithms/incremental/model.h"

#include "base/random.h"

#include <stdlib.h>

/* What is left for FEATS, an ending or a word that the treebank lacks is shared among this many. */
#define UNSEEN_FEATS (1.0 / 64)
#define UNSEEN_ENDING (1.0 / 1024)
#define UNSEEN_WORD (1.0 / 1024)

enum { ALL_FEATS = 1 << F_FEATS | 1 << F_LAST_FEATS | 1 << F_PREVIOUS_FEATS | 1 << F_NEXT_FEATS };

/* The keys of one choice's contexts at one site. */
typedef struct {
    size_t count;
    uint64_t keys[MOST_LEVELS];
    double doubts[MOST_LEVELS];
} contexts;

/* The features of a site and a window, in one array. */
typedef struct {
    site_kind kind;
    uint32_t features[FEATURES];
    uint32_t filled_feats; /* the bits of ALL_FEATS whose features are not 0 */
} situation;

void model_clear(model *m)
{
    inventory_free(&m->known);
    free(m->counts.entries);
    free(m->options);
    *m = (model){0};
}

static situation situation_of(const frame *site, const window *w)
{
    situation s = {site->kind,
                   {[F_PREVIOUS_TAG] = w->previous_tag,
                    [F_PREVIOUS_WORD] = w->previous.word,
                    [F_PREVIOUS_FEATS] = w->previous.feats,
                    [F_NEXT_TAG] = w->tag,
                    [F_NEXT_ENDING] = w->word.ending,
                    [F_NEXT_WORD] = w->word.word,
                    [F_NEXT_FEATS] = w->word.feats},
                   0};
    memcpy(s.features, site->features, sizeof site->features);
    for (uint32_t left = ALL_FEATS; left; left &= left - 1)
        s.filled_feats |= s.features[__builtin_ctz(left)] ? left & -left : 0;
    return s;
}

static uint64_t outcome_key(uint64_t context, uint32_t outcome)
{
    return random_mix(context + 1 + outcome);
}

static uint64_t options_key(const contexts *c)
{
    return random_mix(c->keys[0]);
}

static void find_contexts(contexts *c, const model *m, choice what, const situation *s)
{
    bool lexical = what == CHOICE_FEATS || what == CHOICE_ENDING || what == CHOICE_WORD;
    uint32_t always = m->known.tagless || lexical ? 0 : 1U << F_LABEL;
    /* FEATS and endings go together: without this, a case ending would be charged twice. */
    if (what == CHOICE_ENDING)
        always |= s->filled_feats & 1U << F_NEXT_FEATS;
    const level *levels = context_levels[what][s->kind];
    c->count = 0;
    for (size_t i = 0; levels[i].doubt > 0; i++) {
        uint32_t features = levels[i].features | always;
        if (features & ALL_FEATS && !(features & s->filled_feats))
            continue;
        /* The most general counts of words are shared by every kind of site. */
        uint64_t kind = lexical && i == 0 ? SITE_KINDS : s->kind;
        uint64_t key = ((kind * CHOICES + what) * MOST_LEVELS + i + 1) * 0xbf58476d1ce4e5b9U;
        for (; features; features &= features - 1) {
            key = (key + s->features[__builtin_ctz(features)]) * 0x9e3779b97f4a7c15U;
            key ^= key >> 32;
        }
        c->doubts[c->count] = levels[i].doubt;
        c->keys[c->count++] = key;
        counts_prefetch(&m->counts, key);
    }
}

static double weight(const count_entry *context, double doubt)
{
    return context->count / (context->count + doubt * context->extra);
}

/* With `base` 0, the first context that was seen takes all the weight that is left. */
static double probability(const model *m, choice what, const situation *s, uint32_t outcome,
                          double base)
{
    contexts c;
    find_contexts(&c, m, what, s);
    for (size_t i = 0; i < c.count; i++)
        counts_prefetch(&m->counts, outcome_key(c.keys[i], outcome));
    double p = base;
    for (size_t i = 0; i < c.count; i++) {
        const count_entry *context = counts_find(&m->counts, c.keys[i]);
        if (context->count == 0)
            continue;
        double seen = counts_find(&m->counts, outcome_key(c.keys[i], outcome))->count;
        p += (i == 0 && base == 0 ? 1 : weight(context, c.doubts[i])) * (seen / context->count - p);
    }
    return p;
}

double model_adjoins(const model *m, const frame *site, const window *w)
{
    situation s = situation_of(site, w);
    return probability(m, CHOICE_ADJOIN, &s, true, 0);
}

double model_word(const model *m, const frame *site, const window *w)
{
    situation s = situation_of(site, w);
    double p =
        probability(m, CHOICE_TAG, &s, w->tag, m->known.tagless ? 1.0 / m->known.tags.count : 0);
    if (p == 0)
        return 0;
    if (w->word.feats)
        p *= probability(m, CHOICE_FEATS, &s, w->word.feats, UNSEEN_FEATS);
    return p * probability(m, CHOICE_ENDING, &s, w->word.ending, UNSEEN_ENDING) *
           probability(m, CHOICE_WORD, &s, w->word.word, UNSEEN_WORD);
}

double model_word_alone(const model *m, uint32_t tag, lexeme word)
{
    situation s = situation_of(&(frame){0}, &(window){.tag = tag, .word = word});
    contexts c;
    find_contexts(&c, m, CHOICE_ENDING, &s);
    /* No real site has these features, so only the general contexts are found. */
    memset(s.features, 0xff, F_NEXT_TAG * sizeof *s.features);
    return counts_find(&m->counts, c.keys[0])->count *
           probability(m, CHOICE_ENDING, &s, word.ending, UNSEEN_ENDING) *
           probability(m, CHOICE_WORD, &s, word.word, UNSEEN_WORD);
}

static int by_probability(const void *a, const void *b)
{
    const weighted_rule *first = a;
    const weighted_rule *second = b;
    if (first->probability != second->probability)
        return first->probability < second->probability ? 1 : -1;
    return (first->rule > second->rule) - (first->rule < second->rule);
}

/* For rules that were seen under another label. */
static bool may_expand(const inventory *known, const frame *site, uint32_t number)
{
    uint32_t label = site->features[F_LABEL];
    /* The root cannot become the dependent of a later word. */
    if (site->kind == SITE_ADJOINED)
        return label != START_LABEL || rule_child(known, number, 1) != CHILD_REST;
    /* A first child with the node's own label is a foot, and comes by adjunction. */
    return site->kind == SITE_REST || rule_child(known, number, 0) != label;
}

size_t model_rules(const model *m, const frame *site, const window *w, weighted_rule *rules)
{
    situation s = situation_of(site, w);
    contexts c;
    find_contexts(&c, m, CHOICE_RULE, &s);
    size_t count = 0;
    for (uint32_t at = counts_find(&m->counts, options_key(&c))->extra; at;
         at = m->options[at].next)
        if (may_expand(&m->known, site, m->options[at].rule))
            rules[count++] = (weighted_rule){m->options[at].rule, 0};
    double left = 1;
    for (size_t i = c.count; i-- > 0;) {
        const count_entry *context = counts_find(&m->counts, c.keys[i]);
        if (context->count == 0)
            continue;
        double share = left * (i == 0 ? 1 : weight(context, c.doubts[i]));
        left -= share;
        /* The options that were seen first, which tend to be the common ones, come last. */
        for (size_t at = count, unfound = context->extra; at-- > 0 && unfound > 0;) {
            uint32_t seen = counts_find(&m->counts, outcome_key(c.keys[i], rules[at].rule))->count;
            rules[at].probability += share * seen / context->count;
            unfound -= seen > 0;
        }
    }
    qsort(rules, count, sizeof *rules, by_probability);
    return count;
}

static bool add_option(model *m, const contexts *c, uint32_t number)
{
    if (!RESERVE(m->options, m->option_capacity, m->option_count + 2))
        return false;
    count_entry *list = counts_add(&m->counts, options_key(c));
    m->options[++m->option_count] = (rule_option){number, list->extra};
    list->extra = (uint32_t)m->option_count;
    return true;
}

static bool observe(model *m, choice what, const frame *site, const window *w, uint32_t outcome)
{
    if (!counts_reserve(&m->counts, 2 * MOST_LEVELS + 1))
        return false;
    situation s = situation_of(site, w);
    contexts c;
    find_contexts(&c, m, what, &s);
    for (size_t i = 0; i < c.count; i++)
        counts_prefetch(&m->counts, outcome_key(c.keys[i], outcome));
    for (size_t i = 0; i < c.count; i++) {
        bool is_new = counts_add(&m->counts, outcome_key(c.keys[i], outcome))->count == 1;
        counts_add(&m->counts, c.keys[i])->extra += is_new;
        if (is_new && i == 0 && what == CHOICE_RULE && !add_option(m, &c, outcome))
            return false;
    }
    return true;
}

/* Count that nothing adjoins at the first `passed` finished nodes above `node`, and make `node` the
 * one after them. */
static bool observe_passing(model *m, frame *node, const window *w, uint32_t passed)
{
    for (; node->up; passed--) {
        frame_rise(node, &m->known);
        if (passed == 0)
            break;
        if (!observe(m, CHOICE_ADJOIN, node, w, false))
            return false;
    }
    return true;
}

static bool observe_step(model *m, const frame *last, const window *w, const step *s)
{
    frame above = last ? *last : frame_start();
    if (!observe_passing(m, &above, w, s->passed))
        return false;
    frame site = last && above.kind != SITE_ADJOINED ? frame_child(&above, &m->known) : above;
    bool fine = (site.kind != SITE_ADJOINED || observe(m, CHOICE_ADJOIN, &site, w, true)) &&
                observe(m, CHOICE_TAG, &site, w, w->tag) &&
                observe(m, CHOICE_ENDING, &site, w, w->word.ending) &&
                observe(m, CHOICE_WORD, &site, w, w->word.word);
    if (fine && w->word.feats) {
        /* The ending is also counted under the bare tag, for input that lacks FEATS. */
        window bare = *w;
        bare.word.feats = 0;
        fine = observe(m, CHOICE_FEATS, &site, w, w->word.feats) &&
               observe(m, CHOICE_ENDING, &site, &bare, w->word.ending);
    }
    for (uint32_t i = 0; fine && i < s->rule_count; i++) {
        fine = observe(m, CHOICE_RULE, &site, w, s->rules[i]);
        above = site;
        frame_expand(&above, &m->known, s->rules[i]);
        site = frame_child(&above, &m->known);
    }
    return fine;
}

conllu_status model_learn(model *m, workspace *work, const phrase_tree *tree, const uint32_t *feats)
{
    step *s;
    frame *frames = SCRATCH(work, frame, tree->count + tree->words);
    if (!frames || inventory_add(&m->known, tree) != CONLLU_OK ||
        elementary_cut(&m->known, work, tree, &s) != CONLLU_OK)
        return CONLLU_NO_MEMORY;
    window w = {0};
    frame *last = NULL;
    for (const phrase_node *node = tree->nodes; node < tree->nodes + tree->count; node++) {
        if (node->kind != NODE_WORD)
            continue;
        lexeme word = lexeme_of(node->form, feats ? feats[node->word] : 0, !last);
        w = (window){w.tag, w.word, s->tag, word};
        if (!observe_step(m, last, &w, s))
            return CONLLU_NO_MEMORY;
        frame_advance(frames, last, &m->known, s, w.word);
        frames += s++->rule_count + 2;
        last = frames - 1;
    }
    w = (window){.previous_tag = w.tag, .previous = w.word};
    return !last || observe_passing(m, last, &w, UINT32_MAX) ? CONLLU_OK : CONLLU_NO_MEMORY;
}
