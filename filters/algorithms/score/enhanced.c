/* The edges of DEPS that a system has right, for ELAS and EULAS. */
#include "algorithms/score/score.h"

#include <stdlib.h>

typedef int edge_order(const void *a, const void *b);

static int by_head_and_label(const void *a, const void *b)
{
    const scored_edge *x = a;
    const scored_edge *y = b;
    if (x->head != y->head)
        return x->head < y->head ? -1 : 1;
    return (x->label > y->label) - (x->label < y->label);
}

static int by_head_and_whole_label(const void *a, const void *b)
{
    const scored_edge *x = a;
    const scored_edge *y = b;
    int order = by_head_and_label(x, y);
    return order ? order : (x->whole_label > y->whole_label) - (x->whole_label < y->whole_label);
}

/* How many of the sorted edges compare to `edge` as less than `bound`. */
static size_t count_below(const scored_edge *sorted, size_t count, const scored_edge *edge,
                          edge_order *compare, int bound)
{
    size_t low = 0;
    while (low < count) {
        size_t middle = low + (count - low) / 2;
        if (compare(&sorted[middle], edge) < bound)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

static size_t count_equal(const scored_edge *sorted, size_t count, const scored_edge *edge,
                          edge_order *compare)
{
    return count_below(sorted, count, edge, compare, 1) -
           count_below(sorted, count, edge, compare, 0);
}

/* Store a system word's edges with gold words as heads, less those that have none; their count.
 * They are sorted because a word may have an edge from every other. */
static size_t align_edges(scored_edge *aligned, const scored_text *system, extent edges)
{
    size_t count = 0;
    for (size_t i = edges.start; i < edges.end; i++) {
        aligned[count] = system->edges[i];
        aligned[count].head = aligned_head(system, system->edges[i].head);
        count += aligned[count].head != NO_INDEX;
    }
    qsort(aligned, count, sizeof *aligned, by_head_and_whole_label);
    return count;
}

const edge_matches *match_edges(const scored_text *gold, const scored_text *system, workspace *work)
{
    edge_matches *matches = SCRATCH_ZEROED(work, edge_matches, gold->edge_count + 1);
    scored_edge *found = SCRATCH(work, scored_edge, system->edge_count + 1);
    if (!matches || !found)
        return NULL;
    for (const scored_word *word = gold->words; word < gold->words + gold->word_count; word++) {
        if (word->partner == NO_INDEX)
            continue;
        size_t count = align_edges(found, system, system->words[word->partner].edges);
        for (size_t i = word->edges.start; i < word->edges.end; i++)
            matches[i] =
                (edge_matches){count_equal(found, count, &gold->edges[i], by_head_and_whole_label),
                               count_equal(found, count, &gold->edges[i], by_head_and_label)};
    }
    return matches;
}
