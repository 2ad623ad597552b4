/* Gap degree, well-nestedness, and the gap under an arc. */
#include "algorithms/projectivity/projectivity.h"

/* Skew-binary jump pointers: one for each word, and any ancestor is log n steps away. */
static conllu_id *find_jumps(const projectivity *p, workspace *work)
{
    conllu_id *jump = SCRATCH(work, conllu_id, (size_t)p->words + 1);
    uint32_t *depth = SCRATCH(work, uint32_t, (size_t)p->words + 1);
    if (!jump || !depth)
        return NULL;
    const conllu_id *top_down = conllu_tree_breadth_first(work->tree);
    jump[0] = depth[0] = 0;
    for (conllu_id at = 1; at <= p->words; at++) {
        conllu_id id = top_down[at];
        conllu_id head = p->heads[id];
        conllu_id far = jump[head];
        depth[id] = depth[head] + 1;
        jump[id] = depth[head] - depth[far] == depth[far] - depth[jump[far]] ? jump[far] : head;
    }
    return jump;
}

/* A subtree is in as many pieces as it has words, less the neighbouring pairs among them. A pair
 * is in the subtrees from its lowest common ancestor up. */
conllu_status gap_degree(const projectivity *p, workspace *work, uint32_t *degree)
{
    const conllu_id *jump = find_jumps(p, work);
    uint32_t *pairs = SCRATCH_ZEROED(work, uint32_t, (size_t)p->words + 1);
    if (!jump || !pairs)
        return CONLLU_NO_MEMORY;
    for (conllu_id id = 1; id < p->words; id++) {
        conllu_id above = id;
        while (!projectivity_descends(p, id + 1, above))
            above = projectivity_descends(p, id + 1, jump[above]) ? p->heads[above] : jump[above];
        pairs[above]++;
    }
    const conllu_id *top_down = conllu_tree_breadth_first(work->tree);
    *degree = 0;
    for (conllu_id at = p->words; at > 0; at--) {
        conllu_id id = top_down[at];
        uint32_t gaps = p->size[id] - pairs[id] - 1;
        *degree = gaps > *degree ? gaps : *degree;
        pairs[p->heads[id]] += pairs[id];
    }
    return CONLLU_OK;
}

static uint32_t lesser(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

/* In a segment tree whose leaves start at `leaves`. */
static uint32_t least_between(const uint32_t *tree, size_t leaves, size_t first, size_t last)
{
    uint32_t least = UINT32_MAX;
    for (first += leaves, last += leaves + 1; first < last; first /= 2, last /= 2) {
        if (first % 2)
            least = lesser(least, tree[first++]);
        if (last % 2)
            least = lesser(least, tree[--last]);
    }
    return least;
}

typedef struct {
    conllu_id first; /* the outermost words of the subtree */
    conllu_id last;
    uint32_t start; /* its least number in postorder */
    uint32_t next;  /* the start of its next child */
} subtree;

/* Number the words in postorder, taking siblings in the order of their first words. A word with a
 * number below a subtree's is then in a disjoint subtree that began earlier. If it also stands
 * between the subtree's first and last word, the two interleave. */
conllu_status is_ill_nested(const projectivity *p, workspace *work, bool *ill_nested)
{
    size_t count = (size_t)p->words + 1;
    subtree *of = SCRATCH_ZEROED(work, subtree, count);
    conllu_id *path = SCRATCH(work, conllu_id, count);
    uint32_t *numbers = SCRATCH_ZEROED(work, uint32_t, 2 * count);
    if (!of || !path || !numbers)
        return CONLLU_NO_MEMORY;
    for (conllu_id word = 1; word <= p->words; word++) {
        size_t length = 0;
        for (conllu_id id = word; id != 0 && of[id].first == 0; id = p->heads[id])
            path[length++] = id;
        while (length > 0) {
            conllu_id id = path[--length];
            uint32_t start = of[p->heads[id]].next;
            of[p->heads[id]].next += p->size[id];
            of[id] = (subtree){.first = word, .start = start, .next = start};
            numbers[count + id] = start + p->size[id] - 1;
        }
    }
    for (conllu_id word = p->words; word > 0; word--)
        for (conllu_id id = word; id != 0 && of[id].last == 0; id = p->heads[id])
            of[id].last = word;
    for (size_t node = count - 1; node > 0; node--)
        numbers[node] = lesser(numbers[2 * node], numbers[2 * node + 1]);
    *ill_nested = false;
    for (conllu_id id = 1; id <= p->words && !*ill_nested; id++)
        *ill_nested = least_between(numbers, count, of[id].first, of[id].last) < of[id].start;
    return CONLLU_OK;
}

void add_gap(buffer *text, const projectivity *p, conllu_id dependent)
{
    conllu_id head = p->heads[dependent];
    conllu_id end = head < dependent ? dependent : p->left[head];
    size_t start = text->size;
    for (conllu_id id = head < dependent ? p->right[head] + 1 : dependent; id < end; id++) {
        if (projectivity_descends(p, id, head)) {
            id = p->right[id];
            continue;
        }
        conllu_id first = id;
        while (!projectivity_descends(p, id + 1, head))
            id++;
        if (text->size > start)
            buffer_add_char(text, ',');
        buffer_add_number(text, first);
        if (id > first) {
            buffer_add_char(text, '-');
            buffer_add_number(text, id);
        }
    }
}
