#include "algorithms/phrase/pattern.h"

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
