/* Arc-eager as a transition_system: arc_eager.h with a dummy root, and its oracle. */
#include "algorithms/transition/system.h"

static bool start(configuration *c, workspace *work)
{
    c->eager.state = (arc_eager){.front.word = c->next};
    c->eager.room = SCRATCH(work, arc_eager_node, 2 * (size_t)c->end);
    return c->eager.room;
}

static bool allows(const configuration *c, transition move)
{
    const arc_eager *state = &c->eager.state;
    if (move == REDUCE && c->root == ROOT_NONE && c->next == c->end)
        return state->top;
    return arc_eager_allows(state, move, c->end) &&
           (move != LEFT_ARC || configuration_is_word(c, state->top->word)) &&
           (move != RIGHT_ARC || configuration_is_word(c, c->next));
}

static void apply(configuration *c, transition move)
{
    arc_eager *state = &c->eager.state;
    if (move == LEFT_ARC)
        configuration_attach(c, c->next, state->top->word);
    if (move == RIGHT_ARC)
        configuration_attach(c, state->top->word, c->next);
    c->depth = move == SHIFT || move == RIGHT_ARC ? c->depth + 1 : c->depth - 1;
    c->eager.room = arc_eager_apply(state, move, 0, c->eager.room);
    c->next = state->front.word;
}

static size_t cost(const configuration *c)
{
    return c->eager.state.headless + (c->eager.state.front.left.count > 0);
}

static transition oracle(const configuration *c, const gold_tree *gold)
{
    const arc_eager_node *top = c->eager.state.top;
    if (top && c->next < c->end && gold->heads[top->word] == c->next)
        return LEFT_ARC;
    if (top && c->next < c->end && gold->heads[c->next] == top->word)
        return RIGHT_ARC;
    if (top && allows(c, REDUCE) && gold_to_come(gold, c, top->word) == NO_NODE)
        return REDUCE;
    return c->next <= c->words ? SHIFT : NO_TRANSITION;
}

const transition_system arc_eager_system = {"arc-eager", start, allows, apply, cost, oracle};
