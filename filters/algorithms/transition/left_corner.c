/* The left-corner system of Noji and Miyao. Shifts and reductions alternate. Every subtree on the
 * stack ends in a dummy node, except the top one after a shift. */
#include "algorithms/transition/system.h"

static bool start(configuration *c, workspace *work)
{
    c->corner.stack = SCRATCH(work, subtree, c->end);
    c->corner.collected_before = SCRATCH(work, conllu_id, c->end);
    c->corner.must_reduce = false;
    return c->corner.stack && c->corner.collected_before;
}

static bool allows(const configuration *c, transition move)
{
    bool shifts = move == SHIFT || move == INSERT;
    if (c->next == c->end || shifts == c->corner.must_reduce)
        return false;
    switch (move) {
    case SHIFT:
    case RIGHT_PRED:
        return true;
    case INSERT:
        return c->depth > 0 && (configuration_is_word(c, c->next) ||
                                c->corner.stack[c->depth - 1].parent == NO_NODE);
    case LEFT_PRED:
        return configuration_is_word(c, c->corner.stack[c->depth - 1].head);
    case LEFT_COMP:
    case RIGHT_COMP:
        return c->depth >= 2;
    default:
        return false;
    }
}

static void collect(configuration *c, subtree *tree, conllu_id word)
{
    c->corner.collected_before[word] = tree->collected;
    tree->collected = word;
}

static void replace_dummy(configuration *c, subtree *tree, conllu_id word)
{
    for (conllu_id left = tree->collected; left != NO_NODE; left = c->corner.collected_before[left])
        configuration_attach(c, word, left);
    if (tree->parent != NO_NODE)
        configuration_attach(c, tree->parent, word);
    *tree = (subtree){tree->parent == NO_NODE ? word : tree->head, NO_NODE, NO_NODE};
}

static void apply(configuration *c, transition move)
{
    c->corner.must_reduce = !c->corner.must_reduce;
    if (move == SHIFT) {
        c->corner.stack[c->depth++] = (subtree){c->next++, NO_NODE, NO_NODE};
        return;
    }
    subtree *top = &c->corner.stack[c->depth - 1];
    conllu_id head = top->head;
    switch (move) {
    case INSERT:
        replace_dummy(c, top, c->next++);
        break;
    case LEFT_PRED:
        top->head = NO_NODE;
        collect(c, top, head);
        break;
    case RIGHT_PRED:
        top->parent = head;
        break;
    case LEFT_COMP:
        collect(c, top - 1, head);
        c->depth--;
        break;
    default:
        replace_dummy(c, top - 1, head);
        top[-1].parent = head;
        c->depth--;
    }
}

/* The word that a subtree's dummy node stands for. */
static conllu_id awaited(const configuration *c, const gold_tree *gold, const subtree *tree)
{
    return tree->parent != NO_NODE ? gold_to_come(gold, c, tree->parent)
                                   : gold->heads[tree->collected];
}

static transition oracle(const configuration *c, const gold_tree *gold)
{
    if (c->next == c->end)
        return NO_TRANSITION;
    if (c->depth == 0)
        return SHIFT;
    const subtree *top = &c->corner.stack[c->depth - 1];
    if (!c->corner.must_reduce) {
        bool fits = awaited(c, gold, top) == c->next &&
                    (top->parent == NO_NODE || gold->first_right[c->next] == NO_NODE);
        return fits ? INSERT : SHIFT;
    }
    conllu_id to_come = gold_to_come(gold, c, top->head);
    if (c->depth >= 2) {
        conllu_id dummy = awaited(c, gold, top - 1);
        if (to_come == NO_NODE && gold->heads[top->head] == dummy)
            return LEFT_COMP;
        if (top->head == dummy && to_come != NO_NODE && gold->next_right[to_come] == NO_NODE)
            return RIGHT_COMP;
    }
    return to_come != NO_NODE ? RIGHT_PRED : LEFT_PRED;
}

const transition_system left_corner_system = {"left-corner",       start, allows, apply,
                                              configuration_depth, oracle};
