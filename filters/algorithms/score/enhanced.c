/* The edges of DEPS that a system has right, for ELAS and EULAS. */
#include "algorithms/score/score.h"
#include "base/sort.h"

/* How many of the sorted keys are less than this one. */
static size_t count_below(const uint64_t *sorted, size_t count, uint64_t key)
{
    size_t low = 0;
    while (low < count) {
        size_t middle = low + (count - low) / 2;
        if (sorted[middle] < key)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

static size_t count_equal(const uint64_t *sorted, size_t count, size_t head, uint32_t label)
{
    uint64_t key = sort_key((uint32_t)head, label);
    return count_below(sorted, count, key + 1) - count_below(sorted, count, key);
}

/* Store a system word's edges with gold words as heads, less those that have none; their count.
 * They are sorted because a word may have an edge from every other. */
static size_t align_edges(uint64_t *whole, uint64_t *bare, const scored_text *system, extent edges)
{
    size_t count = 0;
    for (size_t i = edges.start; i < edges.end; i++) {
        size_t head = aligned_head(system, system->edges[i].head);
        whole[count] = sort_key((uint32_t)head, system->edges[i].whole_label);
        bare[count] = sort_key((uint32_t)head, system->edges[i].label);
        count += head != NO_INDEX;
    }
    sort_by_key(whole, count, sizeof *whole);
    sort_by_key(bare, count, sizeof *bare);
    return count;
}

const edge_matches *match_edges(const scored_text *gold, const scored_text *system, workspace *work)
{
    edge_matches *matches = SCRATCH_ZEROED(work, edge_matches, gold->edge_count);
    uint64_t *whole = SCRATCH(work, uint64_t, system->edge_count);
    uint64_t *bare = SCRATCH(work, uint64_t, system->edge_count); /* without subtypes */
    if (!matches || !whole || !bare)
        return NULL;
    for (const scored_word *word = gold->words; word < gold->words + gold->word_count; word++) {
        if (word->partner == NO_INDEX)
            continue;
        size_t count = align_edges(whole, bare, system, system->words[word->partner].edges);
        for (size_t i = word->edges.start; i < word->edges.end; i++) {
            scored_edge edge = gold->edges[i];
            matches[i].whole = count_equal(whole, count, edge.head, edge.whole_label);
            matches[i].without_subtypes = count_equal(bare, count, edge.head, edge.label);
        }
    }
    return matches;
}
