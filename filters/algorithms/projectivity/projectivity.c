#include "algorithms/projectivity/projectivity.h"

/* A tree is projective if and only if each subtree covers an unbroken stretch of words. */
static bool measure_subtrees(projectivity *p, const conllu_id *top_down)
{
    for (conllu_id id = 0; id <= p->words; id++) {
        p->size[id] = 1;
        p->left[id] = p->right[id] = id;
    }
    bool unbroken = true;
    for (conllu_id at = p->words; at > 0; at--) {
        conllu_id id = top_down[at];
        conllu_id head = p->heads[id];
        unbroken &= p->right[id] - p->left[id] + 1 == p->size[id];
        p->size[head] += p->size[id];
        p->left[head] = p->left[id] < p->left[head] ? p->left[id] : p->left[head];
        p->right[head] = p->right[id] > p->right[head] ? p->right[id] : p->right[head];
    }
    return unbroken;
}

/* A descendant's own stretch is stepped over whole, so each word is stepped over once. */
static void find_stretches(projectivity *p)
{
    for (conllu_id id = 1; id <= p->words; id++) {
        conllu_id left = id;
        while (projectivity_descends(p, left - 1, id))
            left = p->left[left - 1];
        p->left[id] = left;
    }
    for (conllu_id id = p->words; id > 0; id--) {
        conllu_id right = id;
        while (right < p->words && projectivity_descends(p, right + 1, id))
            right = p->right[right + 1];
        p->right[id] = right;
    }
}

conllu_status projectivity_find(projectivity *p, workspace *work, const conllu_id *heads,
                                conllu_id words)
{
    size_t count = (size_t)words + 1;
    *p = (projectivity){.words = words, .heads = heads};
    p->size = SCRATCH(work, uint32_t, count);
    p->left = SCRATCH(work, conllu_id, count);
    p->right = SCRATCH(work, conllu_id, count);
    if (!p->size || !p->left || !p->right)
        return CONLLU_NO_MEMORY;
    conllu_status status = workspace_index_heads(work, heads, words);
    if (status != CONLLU_OK || measure_subtrees(p, conllu_tree_breadth_first(work->tree)))
        return status;

    p->rank = SCRATCH(work, uint32_t, count);
    if (!p->rank)
        return CONLLU_NO_MEMORY;
    const conllu_id *preorder = conllu_tree_preorder(work->tree);
    for (uint32_t rank = 0; rank <= words; rank++)
        p->rank[preorder[rank]] = rank;
    find_stretches(p);
    for (conllu_id id = 1; id <= words; id++)
        p->nonprojective_arcs += id < p->left[heads[id]] || id > p->right[heads[id]];
    return CONLLU_OK;
}
