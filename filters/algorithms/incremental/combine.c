/* Combining elementary trees, from left to right, into a partial or whole tree. */
#include "algorithms/incremental/elementary.h"

/* Adjunction puts a node above another, so the tree grows with links. 0 links to nothing. */
typedef struct {
    uint32_t label;
    conllu_id word;
    uint32_t parent;
    uint32_t child;
    uint32_t next;
    uint32_t place; /* in the result */
} linked_node;

typedef struct {
    const inventory *known;
    linked_node *nodes;
    uint32_t count;
} growing_tree;

enum { ROOT = 1 };

/* Give a node the children of a rule, and return the first that is open. */
static uint32_t expand(growing_tree *t, uint32_t at, uint32_t number)
{
    linked_node *nodes = t->nodes;
    uint32_t first = t->count;
    uint32_t size = t->known->rules[number].size;
    for (uint32_t i = 0; i < size; i++)
        nodes[t->count++] = (linked_node){rule_child(t->known, number, i), .parent = at,
                                          .next = i + 1 < size ? first + i + 1 : 0};
    bool has_foot = nodes[first].label == CHILD_FOOT;
    if (has_foot) {
        nodes[first].label = nodes[at].label;
        nodes[first].child = nodes[at].child;
        for (uint32_t child = nodes[at].child; child; child = nodes[child].next)
            nodes[child].parent = first;
    }
    nodes[at].child = first;
    return first + has_foot;
}

/* The node where a step goes, on the way up from the word before. */
static uint32_t find_site(growing_tree *t, uint32_t at, const step *s)
{
    linked_node *nodes = t->nodes;
    if (s->stray) {
        nodes[t->count] = (linked_node){.parent = nodes[at].parent, .next = nodes[at].next};
        return nodes[at].next = t->count++;
    }
    bool adjoins = s->rule_count > 0 && rule_child(t->known, s->rules[0], 0) == CHILD_FOOT;
    for (uint32_t passed = 0; !nodes[at].next;) {
        at = nodes[at].parent;
        if (nodes[at].label != CHILD_REST && passed++ == s->passed && adjoins)
            return at;
    }
    return nodes[at].next;
}

static phrase_node phrase_node_of(const growing_tree *t, const linked_node *node)
{
    phrase_node result = {.word = node->word, .parent = t->nodes[node->parent].place};
    if (node->label == CHILD_REST) {
        result.kind = NODE_REMAINDER;
        result.label = span_of(REMAINDER_LABEL);
    } else {
        result.kind = node->word ? NODE_WORD : NODE_PHRASE;
        result.label = symbols_text(label_is_tag(node->label) ? &t->known->tags : &t->known->labels,
                                    (node->label - FIRST_LABEL) / 2);
    }
    return result;
}

static conllu_status list_in_preorder(growing_tree *t, workspace *work, phrase_tree *tree)
{
    linked_node *nodes = t->nodes;
    *tree = (phrase_tree){0};
    for (uint32_t at = ROOT; at;) {
        nodes[at].place = tree->count;
        conllu_status status = phrase_add(tree, work, phrase_node_of(t, &nodes[at]));
        if (status != CONLLU_OK)
            return status;
        if (nodes[at].child) {
            at = nodes[at].child;
            continue;
        }
        while (at && !nodes[at].next)
            at = nodes[at].parent;
        at = nodes[at].next;
    }
    phrase_finish(tree);
    return CONLLU_OK;
}

conllu_status elementary_combine(const inventory *known, workspace *work, const step *steps,
                                 conllu_id count, phrase_tree *tree)
{
    size_t size = ROOT + 1 + (size_t)count;
    for (const step *s = steps; s < steps + count; s++)
        for (uint32_t i = 0; i < s->rule_count; i++)
            size += known->rules[s->rules[i]].size;
    growing_tree t = {known, SCRATCH_ZEROED(work, linked_node, size), ROOT + 1};
    if (!t.nodes)
        return CONLLU_NO_MEMORY;
    t.nodes[ROOT].label = START_LABEL;
    uint32_t at = ROOT;
    for (conllu_id id = 1; id <= count; id++) {
        const step *s = &steps[id - 1];
        if (id > 1)
            at = find_site(&t, at, s);
        for (uint32_t i = 0; i < s->rule_count; i++)
            at = expand(&t, at, s->rules[i]);
        t.nodes[at].label = s->tag;
        t.nodes[at].word = id;
    }
    return list_in_preorder(&t, work, tree);
}
