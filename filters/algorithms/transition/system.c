#include "algorithms/transition/system.h"

const transition_system *const transition_systems[SYSTEMS] = {
    &arc_eager_system, &arc_standard_system, &left_corner_system};

static conllu_id *no_nodes(workspace *work, conllu_id words)
{
    conllu_id *nodes = SCRATCH(work, conllu_id, words + 2);
    for (conllu_id node = 0; nodes && node < words + 2; node++)
        nodes[node] = NO_NODE;
    return nodes;
}

bool configuration_start(configuration *c, const transition_system *system, workspace *work,
                         conllu_id words, root_place root)
{
    *c = (configuration){.words = words,
                         .root = root,
                         .next = root == ROOT_FIRST ? 0 : 1,
                         .end = words + (root == ROOT_LAST ? 2 : 1),
                         .heads = no_nodes(work, words),
                         .last_right = no_nodes(work, words),
                         .attached = SCRATCH(work, conllu_id, words + 1)};
    return c->heads && c->last_right && c->attached && system->start(c, work);
}

bool gold_tree_build(gold_tree *gold, workspace *work, const conllu_id *heads, conllu_id words,
                     root_place root)
{
    *gold = (gold_tree){no_nodes(work, words), no_nodes(work, words), no_nodes(work, words)};
    if (!gold->heads || !gold->first_right || !gold->next_right)
        return false;
    for (conllu_id id = words; id > 0; id--) {
        conllu_id head = heads[id] == 0 && root != ROOT_FIRST ? words + 1 : heads[id];
        gold->heads[id] = head;
        if (head < id) {
            gold->next_right[id] = gold->first_right[head];
            gold->first_right[head] = id;
        }
    }
    return true;
}

void configuration_attach(configuration *c, conllu_id head, conllu_id dependent)
{
    c->heads[dependent] = head;
    c->attached[c->arcs++] = dependent;
    if (head < dependent)
        c->last_right[head] = dependent;
}

size_t configuration_depth(const configuration *c)
{
    return c->depth;
}
