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
    if (!span_starts(deprel, MARK_ROOT))
        return false;
    deprel = deprel_without_marks(deprel);
    return span_is(deprel, MARK_ROOT "root") || span_is(deprel, MARK_ROOT "ROOT");
}

/* 0 unless it has the FORM; more for each other thing that it shares with a dummy. */
static int likeness(const conllu_sentence *sentence, conllu_id id)
{
    if (!span_is(conllu_word_field(sentence, id, CONLLU_FORM), CONLLU_DUMMY_FORM))
        return 0;
    conllu_id head = conllu_sentence_heads(sentence)[id];
    return 1 + 2 * (head == 0) + (head == CONLLU_NO_HEAD) +
           span_is(conllu_word_field(sentence, id, CONLLU_UPOS), "X") +
           span_is(conllu_word_field(sentence, id, CONLLU_LEMMA), "_");
}

conllu_id dummy_root(const conllu_sentence *sentence)
{
    conllu_id words = conllu_sentence_words(sentence);
    if (words < 2)
        return 0;
    int first = likeness(sentence, 1);
    int last = likeness(sentence, words);
    if (first > last)
        return 1;
    return last > 0 ? words : 0;
}

const char *forgotten_reverse(const conllu_sentence *sentence, conllu_id id)
{
    conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
    if (span_ends(deprel, "~") || deprel_has_covered_lift_mark(deprel))
        return "conllu-funchead -r";
    if (deprel_has_lift_mark(deprel))
        return "conllu-lift -r";
    if ((id == 1 || id == conllu_sentence_words(sentence)) && id == dummy_root(sentence))
        return "conllu-root -r";
    return NULL;
}
