#include "algorithms/phrase/order.h"

#include "base/number.h"

/* Is there another word of SET_PAIR_LEFT between `left` and the head? */
static bool has_nearer_pair(const conllu_id *left, const conllu_id *end, conllu_id head,
                            const label_traits *traits)
{
    while (++left < end && *left < head)
        if (traits_in(traits[*left], SET_PAIR_LEFT))
            return true;
    return false;
}

/* What the rules say of each word, by ID. */
typedef struct {
    const label_traits *traits;
    catena_rank *ranks; /* NULL if the sets compare the sides */
} verdicts;

/* Give each of these siblings the highest rank from it inwards, so that the outermost word of a
 * side speaks for all that the side has left. */
static void spread_ranks(catena_rank *ranks, const conllu_id *left, const conllu_id *end,
                         conllu_id head)
{
    for (const conllu_id *at = left + 1; at < end; at++)
        if (at[-1] > head && ranks[at[-1]] > ranks[*at])
            ranks[*at] = ranks[at[-1]];
    for (const conllu_id *at = end - 1; at > left; at--)
        if (*at < head && ranks[*at] > ranks[at[-1]])
            ranks[at[-1]] = ranks[*at];
}

/* The pairwise rules are not transitive, so there is no sort: each side is a list of runs of ties,
 * outermost first, and the two lists are merged. The siblings run from `left` to `end`. */
static void merge_sides(catena_place *out, const conllu_id *left, const conllu_id *end,
                        conllu_id head, verdicts said)
{
    const label_traits *traits = said.traits;
    if (said.ranks && end - left > 1)
        spread_ranks(said.ranks, left, end, head);
    while (end - left > 1) {
        label_traits j = traits[*left];
        label_traits k = traits[end[-1]];
        bool take_left = *left < head;
        bool take_right = end[-1] > head;
        if (take_left && take_right && said.ranks) {
            take_left = said.ranks[*left] >= said.ranks[end[-1]];
            take_right = !take_left;
        } else if (take_left && take_right) {
            take_left = !traits_in(k, SET_RIGHT_FIRST);
            take_right =
                !take_left || (traits_in(j, SET_PAIR_LEFT) && traits_in(k, SET_PAIR_RIGHT) &&
                               !has_nearer_pair(left, end, head, traits));
        }
        if (take_left) {
            *out++ = (catena_place){*left++, false};
            while (traits_in(j, SET_TIE_LEFT) && left < end && *left < head &&
                   traits_tie(j, traits[*left], SET_TIE_LEFT))
                *out++ = (catena_place){*left++, true};
        }
        if (take_right) {
            const conllu_id *run = end - 1;
            while (traits_in(k, SET_TIE_RIGHT) && run > left && run[-1] > head &&
                   traits_tie(k, traits[run[-1]], SET_TIE_RIGHT))
                run--;
            *out++ = (catena_place){*run, take_left};
            for (const conllu_id *next = run + 1; next < end; next++)
                *out++ = (catena_place){*next, true};
            end = run;
        }
    }
    if (left < end)
        *out = (catena_place){*left, false};
}

/* First the others, then those of SET_LAST. */
static void merge_apart(catena_place *out, const conllu_id *siblings, size_t count, conllu_id head,
                        verdicts said, conllu_id *spare)
{
    for (int last = 0; last <= 1; last++) {
        size_t chosen = 0;
        for (size_t i = 0; i < count; i++)
            if (traits_in(said.traits[siblings[i]], SET_LAST) == last)
                spare[chosen++] = siblings[i];
        merge_sides(out, spare, spare + chosen, head, said);
        out += chosen;
    }
}

/* List the words that have dependents, in word order, and return how many. Most words have none,
 * and a loop over the list spares a mispredicted branch on each of those. */
static size_t list_heads(conllu_id *list, const bool *has_dependents, conllu_id words)
{
    size_t count = 0;
    for (conllu_id id = 1; id <= words; id++) {
        list[count] = id;
        count += has_dependents[id];
    }
    return count;
}

/* By ID; NULL if memory ran out. */
static catena_rank *rank_words(const rank_table *table, workspace *work, const conllu_id *heads,
                               const label_traits *traits, conllu_id words)
{
    catena_rank *ranks = SCRATCH(work, catena_rank, words + 1);
    narrowed_lines *met = SCRATCH_ZEROED(work, narrowed_lines, words + 1);
    if (!ranks || !met)
        return NULL;
    for (conllu_id id = 1; id <= words; id++)
        met[heads[id]] |= table->classes[traits_class(traits[id])].meets;
    for (conllu_id id = 1; id <= words; id++)
        ranks[id] = ranks_get(table, traits_class(traits[id]), id < heads[id] ? ON_LEFT : ON_RIGHT,
                              met[id]);
    return ranks;
}

/* Words come by depth, then by their head's place in the sentence, then as the rules say. */
conllu_status order_find(catena_order *order, workspace *work, const catena_rules *rules,
                         const conllu_id *heads, const label_traits *traits, conllu_id words)
{
    size_t size = (size_t)words + 1;
    *order = (catena_order){words, SCRATCH(work, catena_place, words)};
    uint32_t *depth = SCRATCH(work, uint32_t, size);
    uint32_t *next = SCRATCH(work, uint32_t, size); /* by depth: where the next dependent goes */
    bool *has_dependents = SCRATCH_ZEROED(work, bool, size);
    conllu_id *parents = SCRATCH(work, conllu_id, size);
    conllu_id *spare = SCRATCH(work, conllu_id, size);
    if (!order->places || !depth || !next || !has_dependents || !parents || !spare)
        return CONLLU_NO_MEMORY;
    conllu_status status = workspace_index_heads(work, heads, words);
    if (status != CONLLU_OK)
        return status;
    verdicts said = {traits, NULL};
    if (rules->ranks.given && !(said.ranks = rank_words(&rules->ranks, work, heads, traits, words)))
        return CONLLU_NO_MEMORY;

    const conllu_id *downwards = conllu_tree_breadth_first(work->tree);
    label_traits any = 0;
    depth[0] = 0;
    for (conllu_id at = 1; at <= words; at++) {
        conllu_id id = downwards[at];
        depth[id] = depth[heads[id]] + 1;
        next[depth[id]] = at;
        has_dependents[heads[id]] = true;
        any |= traits[id];
    }
    size_t parent_count = list_heads(parents, has_dependents, words);

    size_t count;
    const conllu_id *roots = conllu_tree_children(work->tree, 0, &count);
    for (size_t i = 0; i < count; i++)
        order->places[i] = (catena_place){roots[i], i > 0};
    for (size_t i = 0; i < parent_count; i++) {
        conllu_id head = parents[i];
        const conllu_id *siblings = conllu_tree_children(work->tree, head, &count);
        catena_place *out = order->places + next[depth[head]];
        next[depth[head]] += (uint32_t)count;
        if (traits_in(any, SET_LAST))
            merge_apart(out, siblings, count, head, said, spare);
        else
            merge_sides(out, siblings, siblings + count, head, said);
    }
    return CONLLU_OK;
}

void order_write(buffer *out, const catena_order *order)
{
    if (!buffer_reserve(out, order->words * strlen("<100001")))
        return;
    char *end = out->data + out->size;
    for (conllu_id at = 0; at < order->words; at++) {
        if (at > 0)
            *end++ = order->places[at].tied ? '=' : '<';
        end = put_number(end, order->places[at].id);
    }
    out->size = (size_t)(end - out->data);
}
