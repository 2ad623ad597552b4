#include "algorithms/tree/marks.h"

conllu_span deprel_without_marks(conllu_span deprel)
{
    deprel = span_before(deprel, span_find(deprel, MARK_LIFT));
    if (deprel.size > 0 && deprel.data[deprel.size - 1] == MARK_FUNCHEAD)
        deprel.size--;
    return deprel;
}

conllu_span deprel_label(conllu_span deprel)
{
    size_t size = 0;
    while (size < deprel.size && deprel.data[size] != ':' && deprel.data[size] != MARK_LIFT &&
           deprel.data[size] != MARK_FUNCHEAD)
        size++;
    return span_before(deprel, size);
}

bool deprel_has_funchead_mark(conllu_span deprel)
{
    size_t bar = span_find(deprel, MARK_LIFT);
    return span_ends(deprel, "~") || span_ends(span_before(deprel, bar), "~") ||
           deprel_has_covered_lift_mark(deprel);
}

bool deprel_has_surface_mark(conllu_span deprel)
{
    while (span_ends(deprel, "~"))
        deprel.size--;
    return span_ends(deprel, "^");
}

bool deprel_has_lift_mark(conllu_span deprel)
{
    return span_find(deprel, MARK_LIFT) < deprel.size;
}

bool deprel_has_covered_lift_mark(conllu_span deprel)
{
    return span_starts(span_from(deprel, span_find(deprel, MARK_LIFT)), "|~");
}

bool deprel_is_former_root(conllu_span deprel)
{
    if (deprel.size < strlen(MARK_ROOT "root") || !span_starts(deprel, MARK_ROOT))
        return false;
    deprel = deprel_without_marks(deprel);
    return span_is(deprel, MARK_ROOT "root") || span_is(deprel, MARK_ROOT "ROOT");
}
