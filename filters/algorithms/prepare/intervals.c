/* Sets of numbers, for --words, --number and --fold. */
#include "algorithms/prepare/sieve.h"

#include "base/sort.h"

static bool parse_interval(conllu_span text, interval limits, interval *found, mistake *why)
{
    conllu_span first = span_before(text, span_find(text, '-'));
    conllu_span last = first.size < text.size ? span_from(text, first.size + 1) : first;
    *found = limits;
    if (first.size + last.size == 0 || (first.size > 0 && !span_to_number(first, &found->least)) ||
        (last.size > 0 && !span_to_number(last, &found->most)))
        return mistake_is(why, "'%s' is not like 5, 5-40, -40 or 5-", quoted(text).text);
    if (found->least < limits.least || found->most < limits.least)
        return mistake_is(why, "'%s' is too low: counting starts at %ju", quoted(text).text,
                          (uintmax_t)limits.least);
    if (found->most > limits.most || found->least > limits.most)
        return mistake_is(why, "'%s' is too high: counting ends at %ju", quoted(text).text,
                          (uintmax_t)limits.most);
    return found->least <= found->most ||
           mistake_is(why, "'%s' ends before it starts", quoted(text).text);
}

bool intervals_parse(conllu_span text, interval limits, intervals *set, mistake *why)
{
    interval *items = set->items = calloc(text.size / 2 + 1, sizeof *items);
    if (!items)
        return mistake_is(why, "out of memory");
    size_t count = 0;
    for (conllu_span part; span_split(&text, ',', &part);)
        if (!parse_interval(part, limits, &items[count++], why))
            return false;
    sort_by_key(items, count, sizeof *items);
    set->count = 1;
    for (size_t i = 1; i < count; i++) {
        interval *last = &items[set->count - 1];
        if (items[i].least > last->most)
            items[set->count++] = items[i];
        else if (items[i].most > last->most)
            last->most = items[i].most;
    }
    return true;
}

static int compare_with_interval(const void *key, const void *item)
{
    uint64_t number = *(const uint64_t *)key;
    const interval *within = item;
    return (number > within->most) - (number < within->least);
}

bool intervals_have(const intervals *set, uint64_t number)
{
    return bsearch(&number, set->items, set->count, sizeof *set->items, compare_with_interval);
}
