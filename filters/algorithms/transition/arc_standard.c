/* Arc-standard: an arc joins the top two words of the stack. */
#include "algorithms/transition/system.h"

static bool start(configuration *c, workspace *work)
{
    c->stack = SCRATCH(work, conllu_id, c->end);
    return c->stack;
}

static bool allows(const configuration *c, transition move)
{
    if (move == LEFT_ARC || move == RIGHT_ARC)
        return c->depth >= 2 &&
               configuration_is_word(c, c->stack[c->depth - (move == LEFT_ARC ? 2 : 1)]);
    return move == SHIFT && c->next < c->end;
}

static void apply(configuration *c, transition move)
{
    if (move == SHIFT) {
        c->stack[c->depth++] = c->next++;
        return;
    }
    conllu_id top = c->stack[--c->depth];
    conllu_id *below = &c->stack[c->depth - 1];
    if (move == LEFT_ARC) {
        configuration_attach(c, top, *below);
        *below = top;
    } else {
        configuration_attach(c, *below, top);
    }
}

static transition oracle(const configuration *c, const gold_tree *gold)
{
    if (c->depth >= 2) {
        conllu_id top = c->stack[c->depth - 1];
        conllu_id below = c->stack[c->depth - 2];
        /* In a projective tree, a left dependent is complete by the time that it meets its head. */
        if (gold->heads[below] == top)
            return LEFT_ARC;
        if (gold->heads[top] == below && gold_to_come(gold, c, top) == NO_NODE)
            return RIGHT_ARC;
    }
    return c->next < c->end ? SHIFT : NO_TRANSITION;
}

const transition_system arc_standard_system = {"arc-standard",      start, allows, apply,
                                               configuration_depth, oracle};
