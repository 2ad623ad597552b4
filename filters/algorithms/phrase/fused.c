#include "algorithms/phrase/fused.h"

#include <stdlib.h>

/* A word's place among its siblings, which are linked in the order of splitting. */
typedef struct {
    conllu_id first_dependent;
    conllu_id next;
    bool tied_to_next;
    conllu_id start;      /* the first word of its catena */
    conllu_id rest_start; /* the same for its head with the siblings after it */
} split;

/* A node to be made: `head` with its dependents from `dependent` on. */
typedef struct {
    conllu_id start;
    conllu_id head;
    conllu_id dependent;
    uint32_t parent;
    node_kind kind;
} part;

static void link_splits(split *splits, const dependencies *d, const catena_order *order)
{
    for (conllu_id id = 0; id <= d->words; id++)
        splits[id] = (split){.start = id};
    for (conllu_id at = order->words; at-- > 0;) {
        conllu_id id = order->places[at].id;
        split *own = &splits[id];
        split *head = &splits[d->heads[id]];
        own->next = head->first_dependent;
        own->tied_to_next = at + 1 < order->words && order->places[at + 1].tied;
        own->rest_start = head->start;
        head->first_dependent = id;
        head->start = own->start < head->start ? own->start : head->start;
    }
}

static int by_later_start(const void *a, const void *b)
{
    conllu_id first = ((const part *)a)->start;
    conllu_id second = ((const part *)b)->start;
    return (first < second) - (first > second);
}

/* Store the children of `whole`, which is node `node`, last first. Returns how many they are. */
static size_t split_part(part *children, const split *splits, part whole, uint32_t node)
{
    size_t count = 0;
    conllu_id id = whole.dependent;
    if (whole.head && !splits[id].tied_to_next) { /* nearly every split is in two */
        const split *s = &splits[id];
        bool is_left = s->start < s->rest_start;
        children[is_left] = (part){s->start, id, s->first_dependent, node, NODE_PHRASE};
        children[!is_left] = (part){s->rest_start, whole.head, s->next, node, NODE_REMAINDER};
        return 2;
    }
    for (; id; id = splits[id].next) {
        children[count++] =
            (part){splits[id].start, id, splits[id].first_dependent, node, NODE_PHRASE};
        if (whole.head && !splits[id].tied_to_next)
            break;
    }
    if (whole.head)
        children[count++] =
            (part){splits[id].rest_start, whole.head, splits[id].next, node, NODE_REMAINDER};
    if (count > 1)
        qsort(children, count, sizeof *children, by_later_start);
    return count;
}

conllu_status fused_build(phrase_tree *tree, workspace *work, const dependencies *d,
                          const catena_order *order)
{
    split *splits = SCRATCH(work, split, d->words + 1);
    part *stack = SCRATCH(work, part, d->words + 1);
    uint32_t most = 3 * d->words + 1;
    *tree =
        (phrase_tree){SCRATCH(work, phrase_node, most), .capacity = most, .sent_id = d->sent_id};
    if (!splits || !stack || !tree->nodes)
        return CONLLU_NO_MEMORY;
    link_splits(splits, d, order);
    phrase_node *const nodes = tree->nodes;
    phrase_node *next = nodes;
    uint32_t count = 0;
    uint32_t depth = 0;
    part *waiting = stack;
    for (part p = {.dependent = splits[0].first_dependent};; p = *--waiting) {
        conllu_span label = p.kind == NODE_REMAINDER ? span_of(REMAINDER_LABEL) : d->labels[p.head];
        *next++ = (phrase_node){label, {NULL, 0}, p.kind, p.head, p.parent, 0, 0, depth++};
        if (p.dependent) {
            waiting += split_part(waiting, splits, p, count++);
            continue;
        }
        phrase_node *closed = next - 1;
        uint32_t at = count++;
        if (d->tags[p.head].data) {
            *next++ = (phrase_node){
                d->tags[p.head], d->forms[p.head], NODE_WORD, p.head, at, ++count, 0, depth};
            tree->words++;
        }
        /* Close the nodes from this one up to the parent of the next. */
        for (uint32_t open = waiting > stack ? waiting[-1].parent : 0; at != open; depth--) {
            closed->end = count;
            closed = &nodes[at = closed->parent];
        }
        if (waiting == stack)
            break;
    }
    nodes[0].label = span_of(TOP_LABEL);
    nodes[0].end = tree->count = count;
    return CONLLU_OK;
}
