#include "algorithms/phrase/rules.h"

#include "algorithms/tree/marks.h"
#include "base/escape.h"

bool label_pattern_matches(const label_pattern *pattern, conllu_span deprel)
{
    const char *label = pattern->text;
    if (!pattern->with_subtypes)
        return span_is(deprel, label);
    deprel = deprel_without_marks(deprel);
    return span_starts(deprel, label) &&
           (deprel.size == strlen(label) || deprel.data[strlen(label)] == ':');
}

bool label_pattern_can_name(conllu_span label)
{
    for (const char *byte = PATTERN_ENDS "#*"; *byte; byte++)
        if (span_find(label, *byte) < label.size)
            return false;
    return label.size > 0 && label.size < PATTERN_SIZE && escape_find(label) == label.size;
}

const char *rules_shipped(const char *name)
{
    static const struct {
        const char *name;
        const char *text;
    } shipped[] = {
#include "catena-rules.inc"
    };
    for (size_t i = 0; i < COUNT_OF(shipped); i++)
        if (strcmp(name, shipped[i].name) == 0)
            return shipped[i].text;
    return NULL;
}

label_traits rules_traits(const void *rules, conllu_span deprel)
{
    const catena_rules *r = rules;
    label_traits traits = ranks_class(&r->ranks, deprel) << TRAITS_CLASS_SHIFT;
    for (uint32_t i = 0; i < r->count; i++) {
        rule_set set = r->labels[i].set;
        if (traits_in(traits, set) || !label_pattern_matches(&r->labels[i].pattern, deprel))
            continue;
        traits |= 1U << set;
        if (set == SET_TIE_LEFT || set == SET_TIE_RIGHT)
            traits |= (i + 1) << (8 + 8 * set);
    }
    return traits;
}
