/* Making a tree projective by Nivre and Nilsson's lifts.
 *
 * A lift changes the descendants of one word only, the old head, and only takes from them. So an
 * arc that is non-projective stays so until it is lifted, and can wait in a queue. */
#include "algorithms/projectivity/projectivity.h"

enum { ID_BITS = 20, ID_MASK = (1 << ID_BITS) - 1 };

typedef struct {
    conllu_id *heads;
    conllu_id *left; /* the unbroken stretch of descendants around each word */
    conllu_id *right;
    uint64_t *descendants; /* a set of bits for each word */
    size_t set_size;
    struct part {
        size_t first;
        size_t last;
    } * used;       /* the part of each set that can hold any */
    uint64_t *heap; /* of non-projective arcs: length, left end, dependent */
    size_t heap_size;
} lifting;

static void push(lifting *l, conllu_id dependent)
{
    conllu_id head = l->heads[dependent];
    uint64_t left = head < dependent ? head : dependent;
    uint64_t length = head + dependent - 2 * left;
    uint64_t arc = (length << ID_BITS | left) << ID_BITS | dependent;
    size_t at = l->heap_size++;
    for (; at > 0 && l->heap[(at - 1) / 2] > arc; at = (at - 1) / 2)
        l->heap[at] = l->heap[(at - 1) / 2];
    l->heap[at] = arc;
}

static conllu_id pop(lifting *l)
{
    conllu_id dependent = l->heap[0] & ID_MASK;
    uint64_t arc = l->heap[--l->heap_size];
    size_t at = 0;
    for (size_t child; (child = 2 * at + 1) < l->heap_size; at = child) {
        child += child + 1 < l->heap_size && l->heap[child + 1] < l->heap[child];
        if (l->heap[child] >= arc)
            break;
        l->heap[at] = l->heap[child];
    }
    l->heap[at] = arc;
    return dependent;
}

static void push_if_nonprojective(lifting *l, conllu_id dependent)
{
    conllu_id head = l->heads[dependent];
    if (dependent < l->left[head] || dependent > l->right[head])
        push(l, dependent);
}

static uint64_t *descendants_of(const lifting *l, conllu_id id)
{
    return l->descendants + id * l->set_size;
}

static void collect_descendants(lifting *l, const conllu_id *top_down, conllu_id words)
{
    for (conllu_id id = 0; id <= words; id++) {
        descendants_of(l, id)[id / 64] = (uint64_t)1 << id % 64;
        l->used[id] = (struct part){id / 64, id / 64};
    }
    for (conllu_id at = words; at > 0; at--) {
        conllu_id id = top_down[at];
        struct part *own = &l->used[id];
        struct part *above = &l->used[l->heads[id]];
        for (size_t i = own->first; i <= own->last; i++)
            descendants_of(l, l->heads[id])[i] |= descendants_of(l, id)[i];
        above->first = own->first < above->first ? own->first : above->first;
        above->last = own->last > above->last ? own->last : above->last;
    }
}

/* The word `gone` no longer descends from `head`: the stretch ends before it, and the dependents
 * beyond it are cut off. */
static void shorten_stretch(lifting *l, conllu_id head, conllu_id gone)
{
    while (gone < head ? l->left[head] <= gone : l->right[head] >= gone) {
        conllu_id id = gone < head ? l->left[head]++ : l->right[head]--;
        if (l->heads[id] == head)
            push(l, id);
    }
}

static void lift(lifting *l, conllu_id dependent)
{
    conllu_id head = l->heads[dependent];
    l->heads[dependent] = l->heads[head];
    push_if_nonprojective(l, dependent);
    for (size_t i = l->used[dependent].first; i <= l->used[dependent].last; i++) {
        uint64_t gone = descendants_of(l, dependent)[i];
        descendants_of(l, head)[i] &= ~gone;
        if (i < l->left[head] / 64 || i > l->right[head] / 64)
            continue;
        for (; gone; gone &= gone - 1)
            shorten_stretch(l, head, (conllu_id)(64 * i) + (conllu_id)__builtin_ctzll(gone));
    }
}

conllu_id *lift_raise_arcs(workspace *work, projectivity *p)
{
    size_t count = (size_t)p->words + 1;
    lifting l = {.left = p->left, .right = p->right, .set_size = p->words / 64 + 1};
    l.heads = SCRATCH(work, conllu_id, count);
    l.descendants = SCRATCH_ZEROED(work, uint64_t, count * l.set_size);
    l.used = SCRATCH(work, struct part, count);
    l.heap = SCRATCH(work, uint64_t, count);
    if (!l.heads || !l.descendants || !l.used || !l.heap)
        return NULL;
    memcpy(l.heads, p->heads, count * sizeof *l.heads);
    collect_descendants(&l, conllu_tree_breadth_first(work->tree), p->words);
    for (conllu_id id = 1; id <= p->words; id++)
        push_if_nonprojective(&l, id);
    while (l.heap_size > 0)
        lift(&l, pop(&l));
    return l.heads;
}
