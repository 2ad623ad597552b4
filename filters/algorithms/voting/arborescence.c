/* The maximum spanning tree of a directed graph (Chu and Liu 1965, Edmonds 1967), in Tarjan's
 * O(m log m) form. Nothing recurses.
 *
 * Each node takes its best entering arc. Where those close a cycle, the cycle is contracted to a
 * new node, whose entering arcs are scored by what they gain over the arc that they would displace.
 * At the end the nodes are expanded, the newest first. */
#include "algorithms/voting/vote.h"

/* Before the score's own parts comes -1 for an arc from 0, so a second root is never worth it. */
enum { KEY_PARTS = 1 + SCORE_PARTS };

/* An arc, as an item of a skew heap with the greatest key on top. */
typedef struct item {
    const scored_arc *arc;
    struct item *left, *right;
    int64_t key[KEY_PARTS];
    int64_t pending[KEY_PARTS]; /* still to be added to every key below this item */
} item;

/* A word, 0, or a contracted cycle. */
typedef struct {
    item *entering; /* a heap */
    const scored_arc *chosen;
    uint32_t cycle;     /* the node that it was contracted into, or 0 */
    uint32_t outermost; /* towards the newest such node, for union-find */
    uint32_t walk;      /* the word whose walk came here, or 0 */
    bool displaced;     /* an arc into a cycle around it takes the place of `chosen` */
} node;

static void add_to_heap(item *heap, const int64_t *amount)
{
    for (size_t part = 0; heap && part < KEY_PARTS; part++) {
        heap->key[part] += amount[part];
        heap->pending[part] += amount[part];
    }
}

static void pass_down(item *top)
{
    add_to_heap(top->left, top->pending);
    add_to_heap(top->right, top->pending);
    memset(top->pending, 0, sizeof top->pending);
}

static bool is_less(const item *a, const item *b)
{
    size_t part = 0;
    while (part < KEY_PARTS - 1 && a->key[part] == b->key[part])
        part++;
    return a->key[part] < b->key[part];
}

static item *meld(item *a, item *b)
{
    item *heap = NULL;
    item **link = &heap;
    while (a && b) {
        item *top = is_less(a, b) ? b : a;
        b = top == a ? b : a;
        pass_down(top);
        a = top->right;
        top->right = top->left;
        *link = top;
        link = &top->left;
    }
    *link = a ? a : b;
    return heap;
}

static item *pop(item **heap)
{
    item *top = *heap;
    if (top) {
        pass_down(top);
        *heap = meld(top->left, top->right);
    }
    return top;
}

static uint32_t find(node *nodes, uint32_t at)
{
    while (nodes[at].outermost != at)
        at = nodes[at].outermost = nodes[nodes[at].outermost].outermost;
    return at;
}

/* Take the best arc from outside the node, and score the rest against it. False if there is none.
 */
static bool choose(node *nodes, uint32_t at)
{
    const item *best = pop(&nodes[at].entering);
    while (best && find(nodes, best->arc->head) == at)
        best = pop(&nodes[at].entering);
    if (!best)
        return false;
    int64_t loss[KEY_PARTS];
    for (size_t part = 0; part < KEY_PARTS; part++)
        loss[part] = -best->key[part];
    add_to_heap(nodes[at].entering, loss);
    nodes[at].chosen = best->arc;
    return true;
}

static void contract(node *nodes, uint32_t member, uint32_t cycle)
{
    nodes[cycle].outermost = cycle;
    while (member != cycle) {
        nodes[member].cycle = nodes[member].outermost = cycle;
        nodes[cycle].entering = meld(nodes[cycle].entering, nodes[member].entering);
        member = find(nodes, nodes[member].chosen->head);
    }
}

/* Walk from each word against the chosen arcs, up to 0 or to an earlier walk. Returns the newest
 * node, or 0 if some word cannot be reached. */
static uint32_t contract_all(node *nodes, conllu_id words)
{
    uint32_t newest = words;
    for (conllu_id start = 1; start <= words; start++) {
        for (uint32_t at = find(nodes, start); at != 0 && !nodes[at].walk;) {
            nodes[at].walk = start;
            if (!choose(nodes, at))
                return 0;
            at = find(nodes, nodes[at].chosen->head);
            if (nodes[at].walk == start) {
                contract(nodes, at, ++newest);
                at = newest;
            }
        }
    }
    return newest;
}

static void expand_all(node *nodes, uint32_t newest, conllu_id *heads)
{
    for (uint32_t at = newest; at > 0; at--) {
        if (nodes[at].displaced)
            continue;
        const scored_arc *arc = nodes[at].chosen;
        heads[arc->dependent] = arc->head;
        for (uint32_t inner = arc->dependent; inner != at; inner = nodes[inner].cycle)
            nodes[inner].displaced = true;
    }
}

conllu_status arborescence_find(workspace *work, const scored_arc *arcs, size_t count,
                                conllu_id words, conllu_id *heads)
{
    node *nodes = SCRATCH_ZEROED(work, node, 2 * (size_t)words + 1);
    item *items = SCRATCH(work, item, count);
    if (!nodes || !items)
        return CONLLU_NO_MEMORY;
    for (conllu_id id = 0; id <= words; id++)
        nodes[id].outermost = id;
    for (size_t i = 0; i < count; i++) {
        items[i] = (item){.arc = &arcs[i], .key = {arcs[i].head == 0 ? -1 : 0}};
        memcpy(items[i].key + 1, arcs[i].score, sizeof arcs[i].score);
        node *entered = &nodes[arcs[i].dependent];
        entered->entering = meld(entered->entering, &items[i]);
    }
    uint32_t newest = contract_all(nodes, words);
    if (newest == 0)
        return workspace_blame(work, 0, "the arcs form no tree");
    expand_all(nodes, newest, heads);
    return CONLLU_OK;
}
