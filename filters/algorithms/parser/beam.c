#include "algorithms/parser/beam.h"

enum { CACHE_SLOTS = 128 };

/* Sums over the features of words alone. One is known if its `epoch` is the cache's. */
typedef struct {
    uint32_t epoch;
    int32_t moves[ARC_EAGER_TRANSITIONS];
} word_scores;

typedef struct {
    uint32_t epoch;
    conllu_id top;
    conllu_id front;
    bool has_labels[2];
    int32_t moves[ARC_EAGER_TRANSITIONS];
    int32_t labels[2][SEARCH_LABELS];
} pair_scores;

struct score_cache {
    uint32_t epoch;
    word_scores *tops;
    word_scores *fronts;
    pair_scores pairs[CACHE_SLOTS];
};

typedef struct {
    int64_t score;
    const beam_item *before;
    action next;
} candidate;

/* The best so far, in order; of equals, the earlier comes first. */
typedef struct {
    size_t count;
    candidate best[MOST_WIDTH];
} shortlist;

bool parser_beam_start(beam *b, workspace *work, size_t spare_items)
{
    size_t items = 2 * (size_t)b->words * b->width + spare_items + 1;
    b->item_room = SCRATCH(work, beam_item, items);
    b->node_room = SCRATCH(work, arc_eager_node, 2 * items);
    b->cache = SCRATCH(work, score_cache, 1);
    word_scores *words = SCRATCH_ZEROED(work, word_scores, 2 * ((size_t)b->words + 2));
    if (!b->item_room || !b->node_room || !b->cache || !words)
        return false;
    b->cache->epoch = 0;
    b->cache->tops = words;
    b->cache->fronts = words + b->words + 2;
    for (size_t i = 0; i < CACHE_SLOTS; i++)
        b->cache->pairs[i].epoch = 0;
    *b->item_room = (beam_item){.state.front.word = 1, .is_gold = true};
    parser_beam_restart(b, b->item_room++);
    return true;
}

void parser_beam_restart(beam *b, const beam_item *item)
{
    b->items = item;
    b->count = 1;
    b->cache->epoch++;
}

static void prepare(const beam *b, feature_list *features)
{
    dropout_apply(&b->drop, features);
    weights_prefetch(b->weights, features, ARC_EAGER_TRANSITIONS);
}

static void add_moves(const beam *b, const feature_list *features, int32_t *scores)
{
    int32_t sums[ARC_EAGER_TRANSITIONS] = {0};
    for (size_t i = 0; i < features->count; i++) {
        const int16_t *row = b->weights->values + weights_row(b->weights, features->keys[i]);
        for (size_t k = 0; k < ARC_EAGER_TRANSITIONS; k++)
            sums[k] += row[k];
    }
    for (size_t k = 0; k < ARC_EAGER_TRANSITIONS; k++)
        scores[k] += sums[k];
}

static const int32_t *score_word(const beam *b, word_scores *known, conllu_id at,
                                 void (*extract)(feature_list *, const token *, conllu_id))
{
    if (known[at].epoch != b->cache->epoch) {
        feature_list features;
        known[at] = (word_scores){.epoch = b->cache->epoch};
        extract(&features, b->tokens, at);
        dropout_apply(&b->drop, &features);
        add_moves(b, &features, known[at].moves);
    }
    return known[at].moves;
}

static pair_scores *score_pair(const beam *b, const arc_eager *state)
{
    conllu_id top = state->top ? state->top->word : 0;
    conllu_id front = state->front.word;
    pair_scores *pair = &b->cache->pairs[(top + 29 * front) % CACHE_SLOTS];
    if (pair->epoch == b->cache->epoch && pair->top == top && pair->front == front)
        return pair;
    pair->epoch = b->cache->epoch;
    pair->top = top;
    pair->front = front;
    pair->has_labels[0] = pair->has_labels[1] = false;
    feature_list features;
    features_of_pair(&features, b->tokens, top, front);
    prepare(b, &features);
    const int32_t *of_top = score_word(b, b->cache->tops, top, features_of_top);
    const int32_t *of_front = score_word(b, b->cache->fronts, front, features_of_front);
    for (size_t k = 0; k < ARC_EAGER_TRANSITIONS; k++)
        pair->moves[k] = of_top[k] + of_front[k];
    add_moves(b, &features, pair->moves);
    return pair;
}

static void prepare_state(const beam *b, const arc_eager *state, feature_list *features)
{
    features_of_state(features, b->tokens, state);
    prepare(b, features);
}

static void score_moves(const beam *b, const arc_eager *state, const feature_list *prepared,
                        int32_t *scores)
{
    memcpy(scores, score_pair(b, state)->moves, ARC_EAGER_TRANSITIONS * sizeof *scores);
    add_moves(b, prepared, scores);
}

static void score_labels(const beam *b, const arc_eager *state, transition move, int32_t *scores)
{
    feature_list features;
    pair_scores *pair = score_pair(b, state);
    size_t side = move == RIGHT_ARC;
    if (!pair->has_labels[side]) {
        pair->has_labels[side] = true;
        memset(pair->labels[side], 0, sizeof pair->labels[side]);
        features_of_arc(&features, b->tokens, state, move);
        dropout_apply(&b->drop, &features);
        weights_add_rows(b->weights, &features, pair->labels[side], SEARCH_LABELS);
    }
    memcpy(scores, pair->labels[side], sizeof pair->labels[side]);
    features_of_arc_state(&features, b->tokens, state, move);
    dropout_apply(&b->drop, &features);
    weights_add_rows(b->weights, &features, scores, SEARCH_LABELS);
}

static void offer(const beam *b, shortlist *list, candidate next)
{
    if (list->count == b->width && next.score <= list->best[list->count - 1].score)
        return;
    size_t at = list->count < b->width ? list->count++ : list->count - 1;
    for (; at > 0 && list->best[at - 1].score < next.score; at--)
        list->best[at] = list->best[at - 1];
    list->best[at] = next;
}

static void cut_short(const beam *b, shortlist *list)
{
    while (list->count > 1 && list->best[list->count - 1].score < list->best[0].score - b->reach)
        list->count--;
}

static bool allows(const beam *b, const arc_eager *state, transition move)
{
    /* The dummy root takes dependents, but never goes on the stack. */
    return arc_eager_allows(state, move, b->words + (move == LEFT_ARC ? 2 : 1));
}

static bool is_wrong(const beam_teacher *teacher, const beam_item *item, transition move)
{
    const arc_eager *state = &item->state;
    if (move == LEFT_ARC)
        return teacher->heads[state->top->word] != state->front.word;
    if (move == RIGHT_ARC)
        return teacher->heads[state->front.word] != state->top->word;
    return item->is_gold && move != teacher->next.move;
}

static void offer_moves(const beam *b, const beam_teacher *teacher, const beam_item *item,
                        const feature_list *prepared, shortlist *list)
{
    int32_t scores[ARC_EAGER_TRANSITIONS];
    score_moves(b, &item->state, prepared, scores);
    for (transition move = SHIFT; move <= RIGHT_ARC; move++) {
        if (!allows(b, &item->state, move))
            continue;
        int32_t extra = teacher && is_wrong(teacher, item, move) ? teacher->margin : 0;
        offer(b, list, (candidate){item->score + scores[move] + extra, item, {(uint8_t)move, 0}});
    }
}

static void offer_labelled(const beam *b, candidate arc, shortlist *list)
{
    const arc_eager *state = &arc.before->state;
    int32_t scores[SEARCH_LABELS];
    score_labels(b, state, arc.next.move, scores);
    int32_t most = INT32_MIN; /* the label rides in the low bits, so that this loop has no branch */
    for (int32_t label = 0; label < SEARCH_LABELS; label++) {
        int32_t packed = scores[label] * SEARCH_LABELS + (SEARCH_LABELS - 1 - label);
        most = packed > most ? packed : most;
    }
    uint8_t best = SEARCH_LABELS - 1 - (uint32_t)most % SEARCH_LABELS;
    offer(b, list, (candidate){arc.score + scores[best], arc.before, {arc.next.move, best}});
}

static beam_item *add_item(beam *b, candidate next)
{
    beam_item *item = b->item_room++;
    *item = (beam_item){next.before, next.before->state, next.score, next.next, false};
    /* Label 0 is a side's way of saying that it has no dependent. */
    b->node_room = arc_eager_apply(&item->state, next.next.move, next.next.label + 1, b->node_room);
    return item;
}

void parser_beam_step(beam *b, const beam_teacher *teacher)
{
    /* Labels cost more than transitions, so only the arcs that make the shortlist get them. */
    assert(b->width > 0);
    shortlist moves;
    shortlist actions;
    moves.count = actions.count = 0;
    feature_list prepared[MOST_WIDTH];
    for (size_t i = 0; i < b->count; i++)
        prepare_state(b, &b->items[i].state, &prepared[i]);
    for (size_t i = 0; i < b->count; i++)
        offer_moves(b, teacher, &b->items[i], &prepared[i], &moves);
    cut_short(b, &moves);
    for (size_t i = 0; i < moves.count; i++) {
        if (moves.best[i].next.move >= LEFT_ARC)
            offer_labelled(b, moves.best[i], &actions);
        else
            offer(b, &actions, moves.best[i]);
    }
    cut_short(b, &actions);
    b->items = b->item_room;
    b->count = actions.count;
    for (size_t i = 0; i < actions.count; i++) {
        beam_item *item = add_item(b, actions.best[i]);
        item->is_gold = teacher && item->before->is_gold && item->last.move == teacher->next.move &&
                        item->last.label == teacher->next.label;
    }
}

const beam_item *parser_beam_extend(beam *b, const beam_item *item, action next)
{
    int32_t scores[SEARCH_LABELS];
    feature_list features;
    prepare_state(b, &item->state, &features);
    score_moves(b, &item->state, &features, scores);
    int64_t score = item->score + scores[next.move];
    if (next.move >= LEFT_ARC) {
        score_labels(b, &item->state, next.move, scores);
        score += scores[next.label];
    }
    beam_item *after = add_item(b, (candidate){score, item, next});
    after->is_gold = item->is_gold;
    return after;
}
