/* The tree index. Nothing here recurses, so depth costs no stack. */
#include "memory.h"

#include <stdlib.h>

struct conllu_tree {
    uint32_t *storage; /* all the arrays below */
    size_t capacity;   /* of each */
    conllu_id words;
    uint32_t *first; /* the children of a word run from first[word] to first[word + 1] */
    conllu_id *children;
    conllu_id *breadth_first;
    conllu_id *preorder;
    conllu_id *stack;
    bool has_preorder;
};

enum { ARRAYS = 5, BATCH = 8 };

conllu_tree *conllu_tree_new(void)
{
    return conllu_allocate(sizeof(conllu_tree));
}

void conllu_tree_free(conllu_tree *tree)
{
    if (tree)
        free(tree->storage);
    free(tree);
}

static bool reserve(conllu_tree *tree, conllu_id words)
{
    size_t capacity = (size_t)words + 3 + BATCH;
    if (capacity <= tree->capacity)
        return true;
    capacity += capacity / 2;
    if (!conllu_resize(&tree->storage, ARRAYS * capacity))
        return false;
    tree->capacity = capacity;
    tree->first = tree->storage;
    tree->children = tree->first + capacity;
    tree->breadth_first = tree->children + capacity;
    tree->preorder = tree->breadth_first + capacity;
    tree->stack = tree->preorder + capacity;
    return true;
}

conllu_status conllu_tree_build(conllu_tree *tree, const conllu_id *heads, conllu_id words)
{
    if (words > CONLLU_MAX_WORDS + 1)
        return CONLLU_INVALID;
    if (!reserve(tree, words))
        return CONLLU_NO_MEMORY;
    tree->words = words;
    tree->has_preorder = false;

    /* A counting sort by head, shifted so that filling it leaves each start in its place. */
    uint32_t *first = memset(tree->first, 0, ((size_t)words + 3) * sizeof *first);
    for (conllu_id id = 1; id <= words; id++) {
        if (heads[id] > words)
            return CONLLU_MALFORMED;
        first[heads[id] + 2]++;
    }
    uint32_t sum = 0;
    for (conllu_id id = 0; id <= words; id++)
        first[id + 2] = sum += first[id + 2];
    for (conllu_id id = 1; id <= words; id++)
        tree->children[first[heads[id] + 1]++] = id;

    /* Copying a fixed batch, however many children there are, spares a mispredicted branch. */
    conllu_id *order = tree->breadth_first;
    size_t reached = 1;
    order[0] = 0;
    for (size_t next = 0; next < reached; next++) {
        const conllu_id *children = tree->children + first[order[next]];
        size_t count = first[order[next] + 1] - first[order[next]];
        memcpy(order + reached, children, BATCH * sizeof *order);
        if (count > BATCH)
            memcpy(order + reached, children, count * sizeof *order);
        reached += count;
    }
    return reached == (size_t)words + 1 ? CONLLU_OK : CONLLU_MALFORMED;
}

const conllu_id *conllu_tree_children(const conllu_tree *tree, conllu_id id, size_t *count)
{
    *count = tree->first[id + 1] - tree->first[id];
    return tree->children + tree->first[id];
}

const conllu_id *conllu_tree_breadth_first(const conllu_tree *tree)
{
    return tree->breadth_first;
}

const conllu_id *conllu_tree_preorder(conllu_tree *tree)
{
    size_t depth = !tree->has_preorder;
    tree->stack[0] = 0;
    for (conllu_id *next = tree->preorder; depth > 0; next++) {
        *next = tree->stack[--depth];
        for (uint32_t child = tree->first[*next + 1]; child > tree->first[*next]; child--)
            tree->stack[depth++] = tree->children[child - 1];
    }
    tree->has_preorder = true;
    return tree->preorder;
}
