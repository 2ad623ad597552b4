#include "algorithms/heads/targets.h"

#include "algorithms/tree/marks.h"
#include "algorithms/tree/tags.h"

static const char *add_target(target_set *targets, conllu_span item)
{
    size_t colon = span_find(item, ':');
    if (colon == 0 || colon + 1 >= item.size)
        return "each target is UPOS:DEPREL, such as ADP:case";
    conllu_span deprel = span_from(item, colon + 1);
    if (span_find(deprel, MARK_FUNCHEAD) < deprel.size || deprel_has_lift_mark(deprel) ||
        span_find(item, ' ') < item.size)
        return "a target holds no space, '~' or '|'";
    size_t bit = 0;
    while (bit < targets->deprel_count && !span_equal(targets->deprels[bit], deprel))
        bit++;
    if (bit == MOST_TARGET_DEPRELS || targets->pair_count == MOST_TARGETS)
        return "the limit is 128 targets with 28 different DEPRELs";
    targets->deprels[bit] = deprel;
    targets->deprel_count += bit == targets->deprel_count;
    targets->reads_upos |= !span_starts(item, "*:");
    targets->pairs[targets->pair_count].upos = span_before(item, colon);
    targets->pairs[targets->pair_count++].bit = 1U << bit;
    return NULL;
}

const char *targets_parse(target_set *targets, const char *list)
{
    if (list[0] != '+')
        *targets = (target_set){.exact = targets->exact, .surface = targets->surface};
    conllu_span rest = span_of(list);
    const char *problem = NULL;
    for (conllu_span item; !problem && span_split(&rest, ',', &item);)
        problem = add_target(targets, span_from(item, span_starts(item, "+")));
    if (!targets->problem)
        targets->problem = problem;
    return problem;
}

uint32_t targets_of_upos(const target_set *targets, conllu_span upos)
{
    uint32_t bits = 0;
    for (size_t i = 0; i < targets->pair_count; i++)
        if (span_equal(targets->pairs[i].upos, upos) || span_is(targets->pairs[i].upos, "*"))
            bits |= targets->pairs[i].bit;
    return bits;
}

uint32_t targets_of_deprel(const target_set *targets, conllu_span deprel)
{
    deprel = deprel_without_marks(deprel);
    uint32_t bits = 0;
    for (size_t bit = 0; bit < targets->deprel_count; bit++) {
        conllu_span target = targets->deprels[bit];
        bool subtype =
            !targets->exact && deprel.size > target.size && deprel.data[target.size] == ':';
        if (span_equal(subtype ? span_before(deprel, target.size) : deprel, target))
            bits |= 1U << bit;
    }
    return bits;
}

bool targets_miss_tag(const target_set *targets, conllu_span upos)
{
    if (is_ud_tag(upos))
        return false;
    for (size_t i = 0; i < targets->pair_count; i++)
        if (!is_ud_tag(targets->pairs[i].upos) && !span_is(targets->pairs[i].upos, "*"))
            return span_is(upos, "_"); /* They are for another tag set, but this is no tag. */
    return true;
}
