/* An order that the input gives. */
#include "algorithms/phrase/order.h"
#include "algorithms/tree/dummy.h"

#include <stdlib.h>

#define REFUSE(work, line, format, ...)                                                            \
    workspace_blame(work, line, CATENA_KEY " " format "; correct it, or use --recompute",          \
                    __VA_ARGS__)

/* Add the places that `value` names, and mark each word in `named`. */
static conllu_status read_places(catena_order *order, workspace *work, size_t line,
                                 conllu_span value, conllu_id words, bool *named)
{
    for (conllu_span group; span_split(&value, '<', &group);) {
        bool tied = false;
        for (conllu_span item; span_split(&group, '=', &item); tied = true) {
            uint64_t id;
            if (!span_to_number(span_trimmed(item), &id) || id < 1 || id > words)
                return REFUSE(work, line, "has '%s' in place of an ID from 1 to %u",
                              quoted(span_trimmed(item)).text, words);
            if (named[id])
                return REFUSE(work, line, "names word %u twice", (conllu_id)id);
            named[id] = true;
            order->places[order->words++] = (catena_place){(conllu_id)id, tied};
        }
    }
    return CONLLU_OK;
}

static int by_id(const void *a, const void *b)
{
    conllu_id first = ((const catena_place *)a)->id;
    conllu_id second = ((const catena_place *)b)->id;
    return (first > second) - (first < second);
}

static void sort_ties(catena_order *order)
{
    for (conllu_id start = 0, end; start < order->words; start = end) {
        for (end = start + 1; end < order->words && order->places[end].tied;)
            end++;
        if (end - start > 1)
            qsort(order->places + start, end - start, sizeof *order->places, by_id);
        for (conllu_id at = start; at < end; at++)
            order->places[at].tied = at > start;
    }
}

conllu_status order_read(catena_order *order, workspace *work, const conllu_sentence *sentence,
                         size_t line, conllu_span value)
{
    conllu_id words = conllu_sentence_words(sentence);
    const conllu_id *heads = conllu_sentence_heads(sentence);
    catena_place *places = SCRATCH(work, catena_place, words + 1);
    bool *named = SCRATCH_ZEROED(work, bool, words + 1);
    bool *placed = SCRATCH_ZEROED(work, bool, words + 1);
    if (!places || !named || !placed)
        return CONLLU_NO_MEMORY;
    *order = (catena_order){0, places + 1};
    conllu_status status = read_places(order, work, line, value, words, named);
    if (status != CONLLU_OK)
        return status;

    /* conllu-root does not add its dummy to the line. */
    conllu_id dummy = order->words < words ? dummy_root(sentence) : 0;
    if (dummy && !named[dummy]) {
        named[dummy] = true;
        places[0] = (catena_place){dummy, false};
        *order = (catena_order){order->words + 1, places};
    }
    for (conllu_id id = 1; id <= words; id++)
        if (!named[id])
            return REFUSE(work, line, "leaves out word %u", id);

    placed[0] = true;
    for (const catena_place *p = order->places; p < order->places + order->words; p++) {
        if (p->tied && heads[p[-1].id] != heads[p->id])
            return REFUSE(work, line, "ties words %u and %u, which are not siblings", p[-1].id,
                          p->id);
        if (!placed[heads[p->id]])
            return REFUSE(work, line, "puts word %u before its head %u", p->id, heads[p->id]);
        placed[p->id] = true;
    }
    sort_ties(order);
    return CONLLU_OK;
}

conllu_status order_check(const catena_order *order, workspace *work, const conllu_id *heads,
                          const label_traits *traits, order_breach *breach)
{
    uint32_t *depth = SCRATCH_ZEROED(work, uint32_t, order->words + 1);
    if (!depth)
        return CONLLU_NO_MEMORY;
    *breach = (order_breach){0};
    /* On each side, the nearest sibling so far, and the nearest before this tie; or 0. */
    struct {
        conllu_id left, right;
    } nearest = {0, 0}, earlier = {0, 0};
    conllu_id before = 0;
    for (conllu_id at = 0; at < order->words && !breach->condition; at++) {
        conllu_id id = order->places[at].id;
        conllu_id head = heads[id];
        depth[id] = depth[head] + 1;
        if (head != heads[before])
            nearest.left = nearest.right = 0;
        if (!order->places[at].tied)
            earlier = nearest;

        if (depth[id] < depth[before])
            *breach = (order_breach){'a', before, id};
        else if (depth[id] == depth[before] && head < heads[before])
            *breach = (order_breach){'b', before, id};
        before = id;
        if (breach->condition || traits_in(traits[id], SET_LAST))
            continue;
        if (id < earlier.left)
            *breach = (order_breach){'c', earlier.left, id};
        else if (earlier.right && id > earlier.right)
            *breach = (order_breach){'d', earlier.right, id};
        else if (id < head)
            nearest.left = id;
        else if (!nearest.right || id < nearest.right)
            nearest.right = id;
    }
    return CONLLU_OK;
}
