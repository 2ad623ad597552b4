/* Cutting a tree into elementary trees, and the inventory of their labels and rules. */
#include "algorithms/incremental/elementary.h"

#include <stdlib.h>

void inventory_free(inventory *known)
{
    symbols_free(&known->labels);
    symbols_free(&known->tags);
    symbols_free(&known->rule_texts);
    free(known->rules);
    free(known->children);
}

static bool is_foot(const phrase_tree *tree, uint32_t at)
{
    const phrase_node *node = &tree->nodes[at];
    const phrase_node *parent = &tree->nodes[node->parent];
    return at == node->parent + 1 && node->kind == NODE_PHRASE && parent->kind == NODE_PHRASE &&
           span_equal(node->label, parent->label);
}

static uint32_t child_label(const inventory *known, const phrase_tree *tree, uint32_t at)
{
    const phrase_node *node = &tree->nodes[at];
    if (node->kind == NODE_WORD)
        return known->tagless ? CHILD_WORD : tag_label(symbols_find(&known->tags, node->label));
    if (node->kind == NODE_REMAINDER)
        return CHILD_REST;
    if (is_foot(tree, at))
        return CHILD_FOOT;
    uint32_t symbol = symbols_find(&known->labels, node->label);
    return symbol == NO_SYMBOL ? NO_SYMBOL : FIRST_LABEL + 2 * symbol;
}

/* Store the labels of a node's children, and return their bytes, which name the rule. */
static conllu_span rule_text(const inventory *known, const phrase_tree *tree, uint32_t at,
                             uint32_t *children)
{
    size_t size = 0;
    for (uint32_t child = at + 1; child < tree->nodes[at].end; child = tree->nodes[child].end)
        children[size++] = child_label(known, tree, child);
    return (conllu_span){(const char *)children, size * sizeof *children};
}

/* A treebank need not name its heads. The guess is the last of the words that open the phrase,
 * as in "NP: DT NN" and "VP: VB NP", or else the last phrase, as in "S: NP VP". */
static uint32_t head_child(const uint32_t *children, uint32_t size)
{
    uint32_t head = size - 1;
    if (children[0] == CHILD_FOOT && children[head] != CHILD_REST)
        return 0;
    if (label_is_tag(children[0]))
        for (head = 0; head + 1 < size && label_is_tag(children[head + 1]);)
            head++;
    else
        while (label_is_tag(children[head]))
            head--;
    return head;
}

static bool add_rule(inventory *known, const phrase_tree *tree, uint32_t at)
{
    uint32_t count = known->rule_texts.count;
    if (!RESERVE(known->rules, known->rule_capacity, count + 1) ||
        !RESERVE(known->children, known->child_capacity, known->child_count + tree->words))
        return false;
    uint32_t *children = known->children + known->child_count;
    conllu_span text = rule_text(known, tree, at, children);
    uint32_t number = symbols_add(&known->rule_texts, text);
    if (number == count) {
        uint32_t size = (uint32_t)(text.size / sizeof *children);
        known->rules[number] =
            (rule){(uint32_t)known->child_count, size, head_child(children, size)};
        known->child_count += size;
    }
    return number != NO_SYMBOL;
}

conllu_status inventory_add(inventory *known, const phrase_tree *tree)
{
    for (const phrase_node *node = tree->nodes; node < tree->nodes + tree->count; node++)
        if (node->kind != NODE_REMAINDER &&
            symbols_add(node->kind == NODE_WORD ? &known->tags : &known->labels, node->label) ==
                NO_SYMBOL)
            return CONLLU_NO_MEMORY;
    for (uint32_t at = 0; at < tree->count; at++)
        if (tree->nodes[at].kind != NODE_WORD && !add_rule(known, tree, at))
            return CONLLU_NO_MEMORY;
    return CONLLU_OK;
}

conllu_status elementary_cut(const inventory *known, workspace *work, const phrase_tree *tree,
                             step **steps)
{
    const phrase_node *nodes = tree->nodes;
    step *next = *steps = SCRATCH(work, step, tree->words);
    uint32_t *rules = SCRATCH(work, uint32_t, tree->count);
    uint32_t *children = SCRATCH(work, uint32_t, tree->words);
    if (!next || !rules || !children)
        return CONLLU_NO_MEMORY;
    /* In preorder, the nodes between two words are the spine of the second. */
    for (uint32_t at = 0; at < tree->count; at++, next++) {
        *next = (step){.rules = rules};
        uint32_t parent = nodes[at].parent;
        bool adjoins = at > 0 && nodes[parent + 1].end == at && is_foot(tree, parent + 1);
        for (uint32_t up = at > 0 ? nodes[at - 1].parent : 0; up > parent + adjoins;
             up = nodes[up].parent)
            next->passed += nodes[up].kind == NODE_PHRASE;
        if (adjoins)
            *rules++ = symbols_find(&known->rule_texts, rule_text(known, tree, parent, children));
        for (; nodes[at].kind != NODE_WORD; at++)
            if (!is_foot(tree, at + 1))
                *rules++ = symbols_find(&known->rule_texts, rule_text(known, tree, at, children));
        next->rule_count = (uint32_t)(rules - next->rules);
        next->tag = tag_label(symbols_find(&known->tags, nodes[at].label));
    }
    return CONLLU_OK;
}
