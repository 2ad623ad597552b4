#include "algorithms/tree/dummy.h"

#include "algorithms/tree/marks.h"

bool signs_show_dummy(const dummy_signs *signs, const char *form)
{
    if (!span_is(signs->form, form ? form : CONLLU_DUMMY_FORM))
        return !form && signs->is_root && signs->heads_former_root;
    bool has_other_tag = !span_is(signs->upos, "X") && !span_is(signs->upos, "_");
    return signs->heads_former_root || !has_other_tag || !span_contains(signs->text, signs->form);
}

bool deprel_betrays_dummy(conllu_span deprel)
{
    return deprel_is_former_root(deprel) && !deprel_has_lift_mark(deprel);
}

dummy_signs dummy_signs_of(const conllu_sentence *sentence, conllu_id id, conllu_span text)
{
    return (dummy_signs){conllu_word_field(sentence, id, CONLLU_FORM),
                         conllu_word_field(sentence, id, CONLLU_UPOS), text,
                         conllu_sentence_heads(sentence)[id] == 0, false};
}

static bool heads_former_root(const conllu_sentence *sentence, conllu_id head)
{
    const conllu_id *heads = conllu_sentence_heads(sentence);
    for (conllu_id id = conllu_sentence_words(sentence); id > 0; id--)
        if (heads[id] == head &&
            deprel_betrays_dummy(conllu_word_field(sentence, id, CONLLU_DEPREL)))
            return true;
    return false;
}

/* 0 unless it passes the test; more for each thing that it shares with a dummy as it was added. */
static int likeness(const conllu_sentence *sentence, conllu_id id, const char *form)
{
    conllu_id head = conllu_sentence_heads(sentence)[id];
    bool named =
        span_is(conllu_word_field(sentence, id, CONLLU_FORM), form ? form : CONLLU_DUMMY_FORM);
    if (!named && head != 0) /* nearly every word */
        return 0;
    conllu_span text = {"", 0};
    if (named)
        conllu_sentence_comment(sentence, "text", NULL, &text);
    dummy_signs signs = dummy_signs_of(sentence, id, text);
    signs.heads_former_root = heads_former_root(sentence, id);
    if (!signs_show_dummy(&signs, form))
        return 0;
    return 1 + 2 * (head == 0) + (head == CONLLU_NO_HEAD) + span_is(signs.upos, "X") +
           span_is(conllu_word_field(sentence, id, CONLLU_LEMMA), "_");
}

conllu_id dummy_root_named(const conllu_sentence *sentence, const char *form)
{
    conllu_id words = conllu_sentence_words(sentence);
    if (words < 2)
        return 0;
    int first = likeness(sentence, 1, form);
    int last = likeness(sentence, words, form);
    if (first > last)
        return 1;
    return last > 0 ? words : 0;
}
