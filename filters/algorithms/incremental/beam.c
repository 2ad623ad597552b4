#include "algorithms/incremental/beam.h"

#include "algorithms/incremental/agenda.h"
#include "algorithms/incremental/search.h"

#include <math.h>
#include <stdlib.h>

/* A tag is not tried if the word is this much less likely with it than with another. */
#define TAG_RANGE 1e-3
/* So that a validity that equals the threshold on paper is not lost to rounding. */
#define ROUNDING 1e-9
/* The surprisal of a word at which the beam dies. */
#define DEAD_BEAM_BITS 50

/* A partial tree lives for as long as the beam holds one that descends from it. */
typedef struct partial {
    struct partial *parent; /* NULL for the first word */
    struct partial *fork;   /* see find_fork */
    uint32_t holders;       /* its children, and the beam */
    conllu_id words;
    double probability; /* its share of the beam when it was made */
    double validity;    /* as of this commit: */
    uint64_t commit;
    const frame *last; /* the word */
    step step;
    uint32_t rules[MOST_SPINE_RULES];
    frame frames[];
} partial;

struct beam {
    const model *model;
    search *search;
    uint32_t width;
    partial **trees;
    partial **spare;
    uint32_t count;
    conllu_id words;
    lexeme previous;
    bool died;
    double *tag_weights;

    uint64_t commits;
    partial **forks; /* fewer than the trees */
    agenda waiting;
};

beam *beam_new(const model *m, uint32_t width, double prune)
{
    beam *b = calloc(1, sizeof *b);
    if (!b)
        return NULL;
    b->model = m;
    b->search = search_new(m, prune);
    b->width = width;
    b->trees = calloc(width, sizeof(partial *));
    b->spare = calloc(width, sizeof(partial *));
    b->tag_weights = calloc(m->known.tags.count, sizeof *b->tag_weights);
    b->forks = calloc(width, sizeof(partial *));
    if (b->search && b->trees && b->spare && b->forks && b->tag_weights)
        return b;
    beam_free(b);
    return NULL;
}

static void release_trees(beam *b)
{
    for (; b->count > 0; b->count--) {
        for (partial *p = b->trees[b->count - 1]; p && --p->holders == 0;) {
            partial *parent = p->parent;
            free(p);
            p = parent;
        }
    }
}

void beam_free(beam *b)
{
    if (!b)
        return;
    release_trees(b);
    search_free(b->search);
    free(b->trees);
    free(b->spare);
    free(b->forks);
    free(b->waiting.items);
    free(b->tag_weights);
    free(b);
}

void beam_clear(beam *b)
{
    release_trees(b);
    b->words = 0;
    b->previous = (lexeme){0};
    b->died = false;
}

/* Weigh each tag for this word, and return the likeliest. */
static uint32_t weigh_tags(beam *b, lexeme word, uint32_t given)
{
    uint32_t best = 0;
    for (uint32_t tag = 0; tag < b->model->known.tags.count; tag++) {
        b->tag_weights[tag] =
            given == NO_SYMBOL ? model_word_alone(b->model, tag_label(tag), word) : tag == given;
        if (b->tag_weights[tag] > b->tag_weights[best])
            best = tag;
    }
    return best;
}

static partial *grow(const beam *b, partial *parent, step s, lexeme word, double probability)
{
    partial *p = malloc(sizeof *p + (s.rule_count + 2) * sizeof(frame));
    if (!p)
        return NULL;
    const frame *last = parent ? parent->last : NULL;
    *p = (partial){parent, parent, 1, b->words + 1, probability, .last = last, .step = s};
    p->step.rules = p->rules;
    if (!s.stray) {
        memcpy(p->rules, s.rules, s.rule_count * sizeof *s.rules);
        frame_advance(p->frames, p->last, &b->model->known, &s, word);
        p->last = &p->frames[s.rule_count + 1];
    }
    if (parent)
        parent->holders++;
    return p;
}

/* Grow the spare trees by the likeliest steps, with the tags that weigh enough. */
static conllu_status take_steps(beam *b, lexeme word, double least_weight, uint32_t *made)
{
    search_start(b->search, &(window){.previous = b->previous, .word = word});
    for (uint32_t tag = 0; tag < b->model->known.tags.count; tag++) {
        if (b->tag_weights[tag] < least_weight)
            continue;
        if (b->words == 0)
            search_add(b->search, 0, NULL, 1, 0, tag_label(tag));
        for (uint32_t i = 0; i < b->count; i++)
            search_add(b->search, i, b->trees[i]->last, b->trees[i]->probability,
                       b->trees[i]->step.tag, tag_label(tag));
    }
    for (candidate c; *made < b->width; ++*made) {
        conllu_status status = search_next(b->search, &c);
        if (status != CONLLU_OK)
            return status == CONLLU_END ? CONLLU_OK : status;
        b->spare[*made] =
            grow(b, b->words > 0 ? b->trees[c.source] : NULL, c.step, word, c.probability);
        if (!b->spare[*made])
            return CONLLU_NO_MEMORY;
    }
    return CONLLU_OK;
}

/* Every tree stays as it is, with the word beside its last. */
static conllu_status take_stray(beam *b, uint32_t tag, lexeme word, uint32_t *made)
{
    for (; *made < b->count; ++*made) {
        partial *p = b->trees[*made];
        b->spare[*made] = grow(b, p, (step){.tag = tag, .stray = true}, word, p->probability);
        if (!b->spare[*made])
            return CONLLU_NO_MEMORY;
    }
    return *made > 0 ? CONLLU_OK : CONLLU_MALFORMED;
}

/* Make the first `count` spare trees the beam, and return their probability. */
static double replace_trees(beam *b, uint32_t count)
{
    release_trees(b);
    partial **trees = b->spare;
    b->spare = b->trees;
    b->trees = trees;
    b->count = count;
    double total = 0;
    for (uint32_t i = count; i-- > 0;)
        total += trees[i]->probability;
    for (uint32_t i = 0; i < count; i++)
        trees[i]->probability /= total;
    return total;
}

conllu_status beam_read(beam *b, const token *read, double *surprisal)
{
    lexeme word = lexeme_of(read->form, read->feats, b->words == 0);
    uint32_t likeliest = weigh_tags(b, word, symbols_find(&b->model->known.tags, read->tag));
    uint32_t made = 0;
    conllu_status status = take_steps(b, word, TAG_RANGE * b->tag_weights[likeliest], &made);
    bool dies = made == 0;
    if (status == CONLLU_OK && dies)
        status = take_steps(b, word, 0, &made);
    if (status == CONLLU_OK && made == 0)
        status = take_stray(b, tag_label(likeliest), word, &made);
    double total = replace_trees(b, made);
    *surprisal = dies ? DEAD_BEAM_BITS : total < 1 ? -log2(total) : 0;
    b->died |= dies;
    b->previous = word;
    b->words++;
    return status;
}

static conllu_status derive(workspace *work, const partial *p, double validity, derivation *result)
{
    conllu_id words = p ? p->words : 0;
    step *steps = SCRATCH(work, step, words);
    *result = (derivation){steps, words, validity};
    for (; steps && p; p = p->parent)
        steps[--words] = p->step;
    return steps ? CONLLU_OK : CONLLU_NO_MEMORY;
}

/* The nearest ancestor that another tree of the beam shares. Validity changes only at those, so
 * the way to them is remembered: rivals may live side by side for a whole sentence. */
static partial *find_fork(partial *p)
{
    while (p->fork && p->fork->holders == 1)
        p->fork = p->fork->fork;
    return p->fork;
}

/* Hand the validity of these trees to their forks, and put new forks on the agenda, the longest
 * first. Sets `*parted` if a tree has none. */
static bool hand_down(beam *b, partial *const *trees, uint32_t count, uint32_t *forks, bool *parted)
{
    for (uint32_t i = 0; i < count; i++) {
        partial *fork = find_fork(trees[i]);
        *parted |= !fork;
        if (!fork)
            continue;
        if (fork->commit != b->commits) {
            fork->commit = b->commits;
            fork->validity = 0;
            b->forks[*forks] = fork;
            if (!agenda_push(&b->waiting, (agenda_item){fork->words, (*forks)++}))
                return false;
        }
        fork->validity += trees[i]->validity;
    }
    return true;
}

conllu_status beam_commit(beam *b, workspace *work, double threshold, derivation *committed)
{
    partial **trees = b->spare; /* of one length */
    uint32_t count = b->count;
    for (uint32_t i = 0; i < count; i++) {
        trees[i] = b->trees[i];
        trees[i]->validity = trees[i]->probability;
    }
    b->commits++;
    b->waiting.count = 0;
    bool parted = false;
    for (uint32_t forks = 0; count > 0;) {
        const partial *best = trees[0];
        for (uint32_t i = 1; i < count; i++)
            if (trees[i]->validity > best->validity)
                best = trees[i];
        /* However small the rest, only a tree with no rival is certain. */
        if (count == 1 && b->waiting.count == 0 && !parted)
            return derive(work, best, 1, committed);
        if (threshold < 1 && best->validity >= threshold - ROUNDING)
            return derive(work, best, best->validity, committed);
        if (!hand_down(b, trees, count, &forks, &parted))
            return CONLLU_NO_MEMORY;
        double words = agenda_best(&b->waiting);
        for (count = 0; b->waiting.count > 0 && agenda_best(&b->waiting) == words;)
            trees[count++] = b->forks[agenda_pop(&b->waiting).number];
    }
    return derive(work, NULL, 1, committed);
}

/* The logarithm of a tree's probability once all its nodes are passed. */
static double closing_score(const beam *b, const partial *p, size_t *open_leaves)
{
    const inventory *known = &b->model->known;
    window w = {.previous_tag = p->step.tag, .previous = b->previous};
    double score = log(p->probability);
    *open_leaves = 0;
    for (frame node = *p->last; node.up;) {
        frame_rise(&node, known);
        *open_leaves += known->rules[node.rule].size - node.done;
        if (node.kind == SITE_ADJOINED)
            score += log1p(-model_adjoins(b->model, &node, &w));
    }
    return score;
}

conllu_status beam_finish(beam *b, workspace *work, derivation *best, bool *recovered)
{
    const partial *chosen = NULL;
    size_t fewest = SIZE_MAX;
    double highest = 0;
    for (uint32_t i = 0; i < b->count; i++) {
        if (fewest == 0 && log(b->trees[i]->probability) <= highest)
            continue;
        size_t open_leaves;
        double score = closing_score(b, b->trees[i], &open_leaves);
        if (open_leaves < fewest || (open_leaves == fewest && score > highest)) {
            chosen = b->trees[i];
            fewest = open_leaves;
            highest = score;
        }
    }
    *recovered = b->died || fewest > 0;
    return derive(work, chosen, chosen ? chosen->probability : 1, best);
}
