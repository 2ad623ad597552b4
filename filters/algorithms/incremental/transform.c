#include "algorithms/incremental/transform.h"

/* A node to be made: `head` with some of its dependents. */
typedef struct {
    conllu_id head;
    const conllu_id *dependents;
    size_t count;
    uint32_t parent;
    node_kind kind;
} part;

static part catena_of(const workspace *work, conllu_id head, uint32_t parent)
{
    part whole = {head, .parent = parent, .kind = NODE_PHRASE};
    whole.dependents = conllu_tree_children(work->tree, head, &whole.count);
    return whole;
}

conllu_status transform_from_dependencies(phrase_tree *tree, workspace *work, const dependencies *d)
{
    part *stack = SCRATCH(work, part, d->words + 1);
    conllu_status status =
        stack ? workspace_index_heads(work, d->heads, d->words) : CONLLU_NO_MEMORY;
    if (status != CONLLU_OK)
        return status;
    *tree = (phrase_tree){0};
    stack[0] = catena_of(work, catena_of(work, 0, 0).dependents[0], 0);
    for (size_t waiting = 1; waiting > 0 && status == CONLLU_OK;) {
        part p = stack[--waiting];
        uint32_t at = tree->count;
        phrase_node node = {d->labels[p.head], .kind = p.kind, .parent = p.parent};
        if (p.kind == NODE_REMAINDER)
            node.label = span_of(REMAINDER_LABEL);
        else if (p.kind == NODE_WORD)
            node = (phrase_node){d->tags[p.head], d->forms[p.head], NODE_WORD, p.head,
                                 .parent = p.parent};
        status = phrase_add(tree, work, node);
        if (p.count > 0 && p.dependents[p.count - 1] > p.head) {
            stack[waiting++] = catena_of(work, p.dependents[p.count - 1], at);
            stack[waiting++] = (part){p.head, p.dependents, p.count - 1, at, NODE_PHRASE};
        } else if (p.count > 0) {
            stack[waiting++] = (part){p.head, p.dependents + 1, p.count - 1, at, NODE_REMAINDER};
            stack[waiting++] = catena_of(work, p.dependents[0], at);
        } else if (p.kind != NODE_WORD) {
            stack[waiting++] = (part){p.head, .parent = at, .kind = NODE_WORD};
        }
    }
    phrase_finish(tree);
    return status;
}

static bool is_open(const phrase_tree *tree, uint32_t at)
{
    return tree->nodes[at].kind != NODE_WORD && tree->nodes[at].end == at + 1;
}

conllu_status transform_to_dependencies(dependencies *d, workspace *work, const phrase_tree *tree,
                                        bool partial)
{
    const phrase_node *nodes = tree->nodes;
    conllu_id *head_words = SCRATCH(work, conllu_id, tree->count);
    if (!head_words)
        return CONLLU_NO_MEMORY;
    conllu_id words = tree->words;
    for (uint32_t at = 0; at < tree->count; at++)
        head_words[at] = partial && is_open(tree, at) ? ++words : nodes[at].word;
    /* The head is in the remainder, or else in the first child. */
    for (uint32_t at = tree->count; at-- > 1;) {
        uint32_t parent = nodes[at].parent;
        if (nodes[at].kind == NODE_REMAINDER || (at == parent + 1 && !head_words[parent]))
            head_words[parent] = head_words[at];
    }

    if (dependencies_make(d, work, words) != CONLLU_OK)
        return CONLLU_NO_MEMORY;
    d->labels[head_words[0]] = nodes[0].label;
    for (uint32_t at = 1; at < tree->count; at++) {
        conllu_id id = head_words[at];
        bool is_word = nodes[at].kind == NODE_WORD;
        if (id && id != head_words[nodes[at].parent]) {
            d->heads[id] = head_words[nodes[at].parent];
            d->labels[id] = is_word ? span_of(FALLBACK_LABEL) : nodes[at].label;
        }
        if (is_word) {
            d->forms[id] = nodes[at].form;
            d->tags[id] = nodes[at].label;
        }
    }
    return CONLLU_OK;
}

/* NP of NP-SBJ-1 and NP=2. */
static conllu_span category(conllu_span label)
{
    size_t size = label.size > 0;
    while (size < label.size && label.data[size] != '-' && label.data[size] != '=')
        size++;
    return span_starts(label, "-") ? label : span_before(label, size);
}

bool transform_has_top(const phrase_tree *source)
{
    const phrase_node *root = source->nodes;
    return root->kind != NODE_WORD && (root->label.size == 0 || span_is(root->label, TOP_LABEL));
}

conllu_status transform_from_treebank(phrase_tree *tree, workspace *work, const phrase_tree *source)
{
    const phrase_node *nodes = source->nodes;
    uint32_t *words = SCRATCH_ZEROED(work, uint32_t, source->count); /* that are not empty */
    uint32_t *places = SCRATCH_ZEROED(work, uint32_t, source->count);
    if (!words || !places)
        return CONLLU_NO_MEMORY;
    for (uint32_t at = source->count; at-- > 0;) {
        words[at] += nodes[at].kind == NODE_WORD && !span_is(nodes[at].label, "-NONE-");
        if (at > 0)
            words[nodes[at].parent] += words[at];
    }

    *tree = (phrase_tree){0};
    conllu_status status = phrase_add(tree, work, (phrase_node){.label = span_of(TOP_LABEL)});
    for (uint32_t at = transform_has_top(source); at < source->count && status == CONLLU_OK; at++) {
        phrase_node node = nodes[at];
        bool only_child = words[at] == words[node.parent];
        places[at] = node.parent = places[node.parent];
        if (node.kind == NODE_WORD) {
            node.word = tree->words + 1;
        } else {
            node = (phrase_node){category(node.label), .parent = node.parent, .line = node.line};
            if (only_child && span_equal(node.label, tree->nodes[node.parent].label))
                continue;
        }
        if (words[at] > 0) {
            places[at] = tree->count;
            status = phrase_add(tree, work, node);
        }
    }
    phrase_finish(tree);
    return status;
}

conllu_status transform_to_treebank(phrase_tree *tree, workspace *work, const phrase_tree *source,
                                    bool bare, bool partial)
{
    uint32_t *places = SCRATCH_ZEROED(work, uint32_t, source->count);
    conllu_status status = places ? CONLLU_OK : CONLLU_NO_MEMORY;
    bool hides_top = bare && source->count > 1 && source->nodes[1].end == source->count;
    *tree = (phrase_tree){0};
    for (uint32_t at = hides_top; at < source->count && status == CONLLU_OK; at++) {
        phrase_node node = source->nodes[at];
        node.parent = places[node.parent];
        /* So that a treebank's own HEAD is written as it was read. */
        if (node.kind == NODE_PHRASE && span_is(node.label, REMAINDER_LABEL))
            node.kind = NODE_REMAINDER;
        places[at] = tree->count;
        if (partial || !is_open(source, at))
            status = phrase_add(tree, work, node);
    }
    phrase_finish(tree);
    return status;
}
