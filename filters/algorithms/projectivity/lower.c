#include "algorithms/projectivity/lower.h"

conllu_status lowering_start(lowering *l, workspace *work, const conllu_id *heads, conllu_id words,
                             const conllu_span *labels, conllu_id excluded)
{
    size_t count = (size_t)words + 1;
    *l = (lowering){.labels = labels, .excluded = excluded};
    l->heads = SCRATCH(work, conllu_id, count);
    l->first_child = SCRATCH_ZEROED(work, conllu_id, count);
    l->next_sibling = SCRATCH(work, conllu_id, count);
    l->queue = SCRATCH(work, conllu_id, count);
    if (!l->heads || !l->first_child || !l->next_sibling || !l->queue)
        return CONLLU_NO_MEMORY;
    memcpy(l->heads, heads, count * sizeof *heads);
    for (conllu_id id = words; id > 0; id--) {
        l->next_sibling[id] = l->first_child[heads[id]];
        l->first_child[heads[id]] = id;
    }
    return CONLLU_OK;
}

static void enqueue_children(lowering *l, conllu_id id)
{
    for (conllu_id child = l->first_child[id]; child; child = l->next_sibling[child])
        if (child != l->searched)
            l->queue[l->queue_end++] = child;
}

void lowering_search(lowering *l, conllu_id id, conllu_span label)
{
    l->label = label;
    l->searched = id;
    l->top = l->heads[id];
    l->queue_start = l->queue_end = 0;
    enqueue_children(l, l->top);
}

conllu_id lowering_next_hit(lowering *l)
{
    while (l->queue_start < l->queue_end || l->top != 0) {
        if (l->queue_start == l->queue_end) {
            l->searched = l->top;
            l->queue[l->queue_end++] = l->top = l->heads[l->top];
        }
        conllu_id id = l->queue[l->queue_start++];
        enqueue_children(l, id);
        if (id != 0 && id != l->excluded && span_equal(l->labels[id], l->label))
            return id;
    }
    return 0;
}

/* The link in the list of `head` at which `id` stands or belongs. */
static conllu_id *link_to(lowering *l, conllu_id head, conllu_id id)
{
    conllu_id *link = &l->first_child[head];
    while (*link != 0 && *link < id)
        link = &l->next_sibling[*link];
    return link;
}

void lowering_attach(lowering *l, conllu_id id, conllu_id head)
{
    *link_to(l, l->heads[id], id) = l->next_sibling[id];
    conllu_id *link = link_to(l, head, id);
    l->next_sibling[id] = *link;
    *link = id;
    l->heads[id] = head;
}
