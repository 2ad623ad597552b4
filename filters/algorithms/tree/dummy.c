#include "algorithms/tree/dummy.h"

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

static conllu_span sentence_field(const void *sentence, conllu_id id, conllu_column column)
{
    return conllu_word_field(sentence, id, column);
}

static conllu_id sentence_head(const void *sentence, conllu_id id)
{
    return conllu_sentence_heads(sentence)[id];
}

word_view word_view_of(const conllu_sentence *sentence)
{
    word_view view = {sentence, sentence_field, sentence_head, conllu_sentence_words(sentence),
                      span_of("")};
    conllu_sentence_comment(sentence, "text", NULL, &view.text);
    return view;
}

dummy_signs dummy_signs_in(const word_view *view, conllu_id id)
{
    dummy_signs signs = {view->field(view->source, id, CONLLU_FORM),
                         view->field(view->source, id, CONLLU_UPOS), view->text,
                         view->head(view->source, id) == 0, false};
    for (conllu_id other = view->words; other > 0 && !signs.heads_former_root; other--)
        signs.heads_former_root =
            view->head(view->source, other) == id &&
            deprel_betrays_dummy(view->field(view->source, other, CONLLU_DEPREL));
    return signs;
}

conllu_id dummy_in(const word_view *view)
{
    const conllu_id ends[] = {view->words, 1};
    for (size_t i = 0; view->words > 1 && i < COUNT_OF(ends); i++) {
        if (view->head(view->source, ends[i]) != 0 && /* nearly every word */
            !span_is(view->field(view->source, ends[i], CONLLU_FORM), CONLLU_DUMMY_FORM))
            continue;
        dummy_signs signs = dummy_signs_in(view, ends[i]);
        if (signs_show_dummy(&signs, NULL))
            return ends[i];
    }
    return 0;
}

/* 0 unless it passes the test; more for each thing that it shares with a dummy as it was added. */
static int likeness(const conllu_sentence *sentence, conllu_id id, const char *form)
{
    const conllu_id *heads = conllu_sentence_heads(sentence);
    conllu_id head = heads[id];
    bool named =
        span_is(conllu_word_field(sentence, id, CONLLU_FORM), form ? form : CONLLU_DUMMY_FORM);
    if (!named && head != 0) /* nearly every word */
        return 0;
    conllu_id former_root = conllu_sentence_words(sentence);
    while (former_root > 0 &&
           (heads[former_root] != id ||
            !deprel_betrays_dummy(conllu_word_field(sentence, former_root, CONLLU_DEPREL))))
        former_root--;
    dummy_signs signs = {conllu_word_field(sentence, id, CONLLU_FORM),
                         conllu_word_field(sentence, id, CONLLU_UPOS), span_of(""), head == 0,
                         former_root > 0};
    if (named && former_root == 0) /* only then does the text matter */
        conllu_sentence_comment(sentence, "text", NULL, &signs.text);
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
