/* The search is learnt by the max-violation perceptron of Huang, Fayong and Guo (2012),
 * "Structured Perceptron with Inexact Search".
 *
 * Beam search may lose the gold derivation although the model prefers it in the end, and an update
 * on whole derivations would then mend no error of the model. So updates are made on a violation:
 * a gold prefix y[1:i], and a wrong prefix z[1:i] that scores at least as much. Of the steps i at
 * which the gold prefix is off the beam, take the one where the beam's best leads it by most:
 *
 *     i* = argmax  w . Phi(z[1:i]) - w . Phi(y[1:i])
 *     w += Phi(y[1:i*]) - Phi(z[1:i*])
 *
 * Unlike theirs, this search looks only a few steps past the loss of the gold prefix. It then
 * updates and goes on from the gold prefix, so an epoch learns from the whole of each sentence.
 * Mistakes score a margin extra, features drop out at random, and the step is AdaGrad's. */
#include "algorithms/training/learner.h"

#include "algorithms/parser/beam.h"

enum { MARGIN = 30 * LEARNING_STEP, REACH = 120 * LEARNING_STEP };
enum { SEARCH_DROPOUT_PERCENT = 20, LABEL_DROPOUT_PERCENT = 30 };
/* Steps that the search goes on for without the gold prefix, to see what the mistake leads to. */
enum { MOST_STEPS_OFF_BEAM = 8 };

/* Two prefixes of the same length, of which the wrong one scores no less. */
typedef struct {
    const beam_item *gold;      /* y[1:i]; NULL for no violation */
    const beam_item *predicted; /* z[1:i], the best of the beam */
} violation;

static dropout new_dropout(random_source *random, unsigned percent)
{
    return (dropout){random_next(random) | 1, UINT64_MAX / 100 * percent};
}

static uint8_t search_label(uint16_t label)
{
    return label < SEARCH_LABELS ? (uint8_t)label : SEARCH_LABELS - 1;
}

/* The gold derivation. Unlike conllu-oracle's, this oracle reduces only when it must: whether a
 * word has dependents to come is easier to tell once they are at hand. */
static action *gold_actions(workspace *work, const conllu_id *heads, const uint16_t *labels,
                            conllu_id count)
{
    action *actions = SCRATCH(work, action, 2 * (size_t)count);
    conllu_id *reach =
        SCRATCH(work, conllu_id, count + 2); /* the leftmost word it has an arc with */
    arc_eager_node *room = SCRATCH(work, arc_eager_node, 2 * (size_t)count);
    if (!actions || !reach || !room)
        return NULL;
    for (conllu_id at = 1; at <= count + 1; at++)
        reach[at] = at;
    for (conllu_id at = 1; at <= count; at++) {
        conllu_id left = at < heads[at] ? at : heads[at];
        conllu_id right = at < heads[at] ? heads[at] : at;
        reach[right] = left < reach[right] ? left : reach[right];
    }
    arc_eager state = {.front.word = 1};
    for (action *next = actions; next < actions + 2 * (size_t)count; next++) {
        conllu_id top = state.top ? state.top->word : 0;
        conllu_id front = state.front.word;
        if (top < reach[front])
            *next = (action){SHIFT, 0};
        else if (heads[top] == front)
            *next = (action){LEFT_ARC, search_label(labels[top])};
        else if (front <= count && heads[front] == top)
            *next = (action){RIGHT_ARC, search_label(labels[front])};
        else
            *next = (action){REDUCE, 0};
        room = arc_eager_apply(&state, next->move, 0, room);
    }
    return actions;
}

static void push(learner *l, const beam *b, feature_list *features, size_t class, float amount)
{
    dropout_apply(&b->drop, features);
    learner_push(l, features, class, amount);
}

/* Add `amount` times the features of the last step of this prefix to the gradient. */
static void push_action(learner *l, const beam *b, const beam_item *item, float amount)
{
    const token *tokens = b->tokens;
    const arc_eager *state = &item->before->state;
    transition move = item->last.move;
    feature_list groups[MOVE_GROUPS];
    features_of_moves(groups, tokens, state);
    for (size_t i = 0; i < MOVE_GROUPS; i++)
        push(l, b, &groups[i], move, amount);
    if (move >= LEFT_ARC) {
        features_of_arc(&groups[0], tokens, state, move);
        features_of_arc_state(&groups[1], tokens, state, move);
        push(l, b, &groups[0], item->last.label, amount);
        push(l, b, &groups[1], item->last.label, amount);
    }
}

static const beam_item *gold_in(const beam *b)
{
    for (size_t i = 0; i < b->count; i++)
        if (b->items[i].is_gold)
            return &b->items[i];
    return NULL;
}

static int64_t size_of(violation v)
{
    return v.predicted->score - v.gold->score;
}

/* The later one on a tie. */
static violation max_violation(violation earlier, violation later)
{
    return !earlier.gold || size_of(later) >= size_of(earlier) ? later : earlier;
}

/* w += Phi(gold) - Phi(predicted). The steps that the two share would cancel, and are left out. */
static void update(learner *l, const beam *b, violation v)
{
    for (; v.gold != v.predicted; v.gold = v.gold->before, v.predicted = v.predicted->before) {
        push_action(l, b, v.gold, 1);
        push_action(l, b, v.predicted, -1);
    }
    learner_step(l);
}

static void search_and_update(learner *l, beam *b, const conllu_id *heads, const action *actions)
{
    size_t steps = 2 * (size_t)b->words;
    const beam_item *gold = b->items;
    violation worst = {0};
    unsigned steps_off_beam = 0;
    for (size_t i = 0; i < steps; i++) {
        parser_beam_step(b, &(beam_teacher){heads, actions[i], MARGIN});
        const beam_item *best = b->items;
        const beam_item *kept = gold_in(b);
        gold = kept ? kept : parser_beam_extend(b, gold, actions[i]);
        if (!kept)
            steps_off_beam++;

        /* On the beam the gold prefix can still win, until the last step. */
        bool is_last = i + 1 == steps;
        bool is_violated = !kept || (is_last && gold != best);
        if (!is_violated)
            continue;
        worst = max_violation(worst, (violation){gold, best});
        if (is_last || steps_off_beam > MOST_STEPS_OFF_BEAM) {
            update(l, b, worst);
            parser_beam_restart(b, gold);
            worst = (violation){0};
            steps_off_beam = 0;
        }
    }
}

bool perceptron_train_search(learner *l, workspace *work, const example *sentence, size_t width,
                             random_source *random)
{
    conllu_id count = sentence->count;
    const token *tokens = tokens_build(work, sentence->words, count);
    conllu_id *heads = SCRATCH(work, conllu_id, count + 1);
    if (!heads || !tokens)
        return false;
    for (conllu_id id = 0; id <= count; id++)
        heads[id] = sentence->heads[id] ? sentence->heads[id] : count + 1;
    const action *actions = gold_actions(work, heads, sentence->labels, count);
    beam b = {&l->current, tokens, count,
              width,       REACH,  .drop = new_dropout(random, SEARCH_DROPOUT_PERCENT)};
    if (!actions || !parser_beam_start(&b, work, 2 * (size_t)count))
        return false;
    search_and_update(l, &b, heads, actions);
    l->time++;
    return !l->failed;
}

bool perceptron_train_labeller(learner *l, workspace *work, const example *sentence, size_t labels,
                               random_source *random)
{
    const token *tokens = tokens_build(work, sentence->words, sentence->count);
    if (!tokens || workspace_index_heads(work, sentence->heads, sentence->count) != CONLLU_OK)
        return false;
    labelled_tree tree = {tokens, sentence->count, sentence->heads, work->tree, sentence->labels};
    for (conllu_id head = 0; head <= sentence->count; head++) {
        size_t count = 0;
        const conllu_id *children = conllu_tree_children(work->tree, head, &count);
        for (size_t rank = 0; rank < count; rank++) {
            feature_list features;
            int32_t scores[MOST_LABELS];
            dropout drop = new_dropout(random, LABEL_DROPOUT_PERCENT);
            features_of_word_in_tree(&features, &tree, children[rank], rank);
            dropout_apply(&drop, &features);
            weights_score(&l->current, &features, scores, labels);
            size_t gold = sentence->labels[children[rank]];
            size_t best = gold;
            scores[gold] -= MARGIN;
            for (size_t label = 0; label < labels; label++)
                best = scores[label] > scores[best] ? label : best;
            if (best != gold) {
                learner_push(l, &features, gold, 1);
                learner_push(l, &features, best, -1);
                learner_step(l);
            }
        }
    }
    l->time++;
    return !l->failed;
}
