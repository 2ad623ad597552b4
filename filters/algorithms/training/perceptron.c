#include "algorithms/training/perceptron.h"

#include "algorithms/parser/labeller.h"

enum { MARGIN = 30 * LEARNING_STEP, REACH = 120 * LEARNING_STEP };
enum { SEARCH_DROPOUT_PERCENT = 20, LABEL_DROPOUT_PERCENT = 30 };
/* Steps that the search goes on for without the right parse, to see what the mistake leads to. */
enum { MOST_STEPS_LOST = 8 };

static dropout new_dropout(random_source *random, unsigned percent)
{
    return (dropout){random_next(random) | 1, UINT64_MAX / 100 * percent};
}

static uint8_t search_label(uint16_t label)
{
    return label < SEARCH_LABELS ? (uint8_t)label : SEARCH_LABELS - 1;
}

/* The right transitions. Unlike conllu-oracle's, this oracle reduces only when it must: whether a
 * word has dependents to come is easier to tell once they are at hand. */
static action *right_actions(workspace *work, const conllu_id *heads, const uint16_t *labels,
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

static void correct(learner *l, const beam *b, const beam_item *right, const beam_item *wrong)
{
    for (; right != wrong; right = right->before, wrong = wrong->before) {
        push_action(l, b, right, 1);
        push_action(l, b, wrong, -1);
    }
    learner_step(l);
}

static const beam_item *gold_in(const beam *b)
{
    for (size_t i = 0; i < b->count; i++)
        if (b->items[i].is_gold)
            return &b->items[i];
    return NULL;
}

/* Once the right parse has left the beam, correct the weights where it was furthest behind, and go
 * on from it. So an epoch learns from the whole of each sentence. */
static void search_and_correct(learner *l, beam *b, const conllu_id *heads, const action *actions)
{
    const beam_item *gold = b->items;
    const beam_item *right = NULL;
    const beam_item *wrong = NULL;
    unsigned lost = 0;
    for (size_t left = 2 * (size_t)b->words; left > 0; left--, actions++) {
        parser_beam_step(b, &(beam_teacher){heads, *actions, MARGIN});
        const beam_item *kept = gold_in(b);
        gold = kept ? kept : parser_beam_extend(b, gold, *actions);
        lost += !kept;
        if (gold == b->items || (kept && left > 1))
            continue;
        if (!right || b->items->score - gold->score >= wrong->score - right->score) {
            right = gold;
            wrong = b->items;
        }
        if (lost > MOST_STEPS_LOST || left == 1) {
            correct(l, b, right, wrong);
            parser_beam_restart(b, gold);
            right = NULL;
            lost = 0;
        }
    }
}

bool teach_search(learner *l, workspace *work, const example *sentence, size_t width,
                  random_source *random)
{
    conllu_id count = sentence->count;
    const token *tokens = tokens_build(work, sentence->words, count);
    conllu_id *heads = SCRATCH(work, conllu_id, count + 1);
    if (!heads || !tokens)
        return false;
    for (conllu_id id = 0; id <= count; id++)
        heads[id] = sentence->heads[id] ? sentence->heads[id] : count + 1;
    const action *actions = right_actions(work, heads, sentence->labels, count);
    beam b = {&l->current, tokens, count,
              width,       REACH,  .drop = new_dropout(random, SEARCH_DROPOUT_PERCENT)};
    if (!actions || !parser_beam_start(&b, work, 2 * (size_t)count))
        return false;
    search_and_correct(l, &b, heads, actions);
    l->time++;
    return !l->failed;
}

bool teach_labeller(learner *l, workspace *work, const example *sentence, size_t labels,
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
            size_t right = sentence->labels[children[rank]];
            size_t best = right;
            scores[right] -= MARGIN;
            for (size_t label = 0; label < labels; label++)
                best = scores[label] > scores[best] ? label : best;
            if (best != right) {
                learner_push(l, &features, right, 1);
                learner_push(l, &features, best, -1);
                learner_step(l);
            }
        }
    }
    l->time++;
    return !l->failed;
}
