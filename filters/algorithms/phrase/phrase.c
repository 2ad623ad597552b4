#include "algorithms/phrase/phrase.h"

conllu_status phrase_add(phrase_tree *tree, workspace *work, phrase_node node)
{
    if (tree->count == PHRASE_MOST_NODES || tree->words > CONLLU_MAX_WORDS)
        return workspace_blame(work, node.line,
                               "the tree is past the limit of %d words or %d nodes",
                               CONLLU_MAX_WORDS, PHRASE_MOST_NODES);
    if (tree->count == tree->capacity) {
        uint32_t capacity = 2 * tree->capacity + 128;
        phrase_node *nodes = SCRATCH(work, phrase_node, capacity);
        if (!nodes)
            return CONLLU_NO_MEMORY;
        if (tree->count > 0)
            memcpy(nodes, tree->nodes, tree->count * sizeof *nodes);
        tree->nodes = nodes;
        tree->capacity = capacity;
    }
    node.end = tree->count + 1;
    node.depth = tree->count > 0 ? tree->nodes[node.parent].depth + 1 : 0;
    tree->nodes[tree->count++] = node;
    tree->words += node.kind == NODE_WORD;
    return CONLLU_OK;
}

void phrase_finish(phrase_tree *tree)
{
    phrase_node *nodes = tree->nodes;
    for (uint32_t at = tree->count; at-- > 1;) {
        phrase_node *parent = &nodes[nodes[at].parent];
        parent->end = parent->end < nodes[at].end ? nodes[at].end : parent->end;
    }
}

conllu_status phrase_check_words(const phrase_tree *tree, workspace *work, conllu_id first)
{
    bool *seen = SCRATCH_ZEROED(work, bool, tree->words + 1);
    if (!seen)
        return CONLLU_NO_MEMORY;
    for (const phrase_node *node = tree->nodes; node < tree->nodes + tree->count; node++) {
        if (node->kind != NODE_WORD)
            continue;
        if (node->word < 1 || node->word > tree->words || seen[node->word])
            return workspace_blame(work, node->line,
                                   "the leaves must be numbered %u to %u, each number once", first,
                                   tree->words - 1 + first);
        seen[node->word] = true;
    }
    return CONLLU_OK;
}

bool phrase_is_continuous(const phrase_tree *tree)
{
    conllu_id words = 0;
    for (const phrase_node *node = tree->nodes; node < tree->nodes + tree->count; node++)
        if (node->kind == NODE_WORD && node->word != ++words)
            return false;
    return true;
}

uint32_t *phrase_leaves(const phrase_tree *tree, workspace *work)
{
    uint32_t *leaves = SCRATCH_ZEROED(work, uint32_t, tree->words + 1);
    for (uint32_t at = 0; leaves && at < tree->count; at++)
        if (tree->nodes[at].kind == NODE_WORD)
            leaves[tree->nodes[at].word] = at;
    return leaves;
}
