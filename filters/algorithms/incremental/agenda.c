#include "algorithms/incremental/agenda.h"

static void rise(agenda_item *items, size_t at, agenda_item item)
{
    for (; at > 0 && items[(at - 1) / 2].priority < item.priority; at = (at - 1) / 2)
        items[at] = items[(at - 1) / 2];
    items[at] = item;
}

bool agenda_push(agenda *a, agenda_item item)
{
    if (a->count == a->capacity && !RESERVE(a->items, a->capacity, a->count + 1))
        return false;
    rise(a->items, a->count++, item);
    return true;
}

agenda_item agenda_pop(agenda *a)
{
    agenda_item *items = a->items;
    agenda_item best = items[0];
    /* The hole sinks to the bottom, with no branch to mispredict, and the last item fills it. */
    size_t at = 0;
    a->count--;
    for (size_t child; (child = 2 * at + 1) < a->count; at = child) {
        child += items[child + 1].priority > items[child].priority;
        items[at] = items[child];
    }
    if (at < a->count)
        rise(items, at, items[a->count]);
    return best;
}
