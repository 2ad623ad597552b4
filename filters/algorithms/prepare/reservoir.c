#include "algorithms/prepare/reservoir.h"

#include "base/sort.h"

void reservoir_free(reservoir *r)
{
    for (size_t i = 0; i < r->count; i++)
        buffer_free(&r->items[i].text);
    free(r->items);
    *r = (reservoir){0};
}

conllu_status reservoir_offer(reservoir *r, buffer **room)
{
    bool is_full = ++r->offered > r->limit;
    uint64_t at = is_full ? random_next(&r->random) % r->offered : r->count;
    *room = NULL;
    if (is_full && at >= r->count)
        return CONLLU_OK;
    if (is_full)
        buffer_free(&r->items[at].text);
    else if (RESERVE(r->items, r->capacity, r->count + 1))
        r->count++;
    else
        return CONLLU_NO_MEMORY;
    r->items[at] = (held_text){.place = r->offered};
    *room = &r->items[at].text;
    return CONLLU_OK;
}

void reservoir_arrange(reservoir *r)
{
    if (!r->shuffles)
        sort_by_key(r->items, r->count, sizeof *r->items);
    for (size_t left = r->count; r->shuffles && left > 1; left--) {
        held_text *drawn = &r->items[random_next(&r->random) % left];
        held_text last = r->items[left - 1];
        r->items[left - 1] = *drawn;
        *drawn = last;
    }
}
