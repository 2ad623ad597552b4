#include "algorithms/tree/graphs.h"

/* Walk up from each word in turn. A walk that meets its own trail has found a cycle. */
conllu_id *find_cycles(workspace *work, const conllu_id *heads, conllu_id words)
{
    conllu_id *walker = SCRATCH_ZEROED(work, conllu_id, (size_t)words + 1);
    conllu_id *cycles = SCRATCH(work, conllu_id, (size_t)words + 1);
    if (!walker || !cycles)
        return NULL;
    size_t count = 0;
    for (conllu_id start = 1; start <= words; start++) {
        conllu_id id = start;
        for (; id >= 1 && id <= words && !walker[id]; id = heads[id])
            walker[id] = start;
        if (id > words || walker[id] != start)
            continue;
        conllu_id first = id;
        for (conllu_id other = heads[id]; other != id; other = heads[other])
            first = other < first ? other : first;
        cycles[count++] = first;
    }
    cycles[count] = 0;
    return cycles;
}

bool *find_reachable(workspace *work, const graph_edge *edges, size_t count, size_t last)
{
    /* The edges from each node form a list; a link is an index plus 1. */
    uint32_t *first = SCRATCH_ZEROED(work, uint32_t, last + 1);
    uint32_t *next = SCRATCH(work, uint32_t, count + 1);
    uint32_t *stack = SCRATCH(work, uint32_t, last + 1);
    bool *reached = SCRATCH_ZEROED(work, bool, last + 1);
    if (!first || !next || !stack || !reached)
        return NULL;
    for (uint32_t link = 1; link <= count; link++) {
        next[link] = first[edges[link - 1].head];
        first[edges[link - 1].head] = link;
    }
    stack[0] = 0;
    reached[0] = true;
    for (size_t depth = 1; depth > 0;) {
        for (uint32_t link = first[stack[--depth]]; link; link = next[link]) {
            uint32_t node = edges[link - 1].dependent;
            if (!reached[node])
                stack[depth++] = node;
            reached[node] = true;
        }
    }
    return reached;
}
