#include "algorithms/merging/match.h"

#include "algorithms/tree/dummy.h"

static conllu_span form_of(const conllu_sentence *sentence, conllu_id id)
{
    return conllu_word_field(sentence, id, CONLLU_FORM);
}

/* Wherever it stands, as the sentences may have been cut anew. */
static bool is_dummy(const conllu_sentence *sentence, conllu_id id)
{
    if (!sentence || id > conllu_sentence_words(sentence))
        return false;
    word_view view = word_view_of(sentence);
    dummy_signs signs = dummy_signs_in(&view, id);
    signs.is_root = true;
    /* Under another FORM and with no tree, or a parser's, its own columns give it away. */
    return signs_show_dummy(&signs, NULL) ||
           (span_is(signs.upos, "X") && !span_contains(view.text, signs.form) &&
            span_is(conllu_word_field(sentence, id, CONLLU_DEPREL), "root"));
}

/* Does the parsed sentence, from where `original` began in it, run backwards through `original`? */
static bool is_mirrored(const conllu_sentence *original, conllu_id id,
                        const conllu_sentence *parsed, conllu_id echo)
{
    conllu_id words = conllu_sentence_words(original);
    conllu_id compared = 0;
    for (; id <= words && echo <= conllu_sentence_words(parsed); id++, echo++, compared++)
        if (!match_forms(form_of(original, words + 1 - id), form_of(parsed, echo)))
            return false;
    return compared > 0;
}

const char *match_remedy(const conllu_sentence *original, conllu_id id,
                         const conllu_sentence *parsed, conllu_id echo)
{
    if (original && parsed && is_mirrored(original, id, parsed, echo))
        return "; one of the two is mirrored: run 'conllu-mirror' on it first";
    if (is_dummy(parsed, echo))
        return span_is(form_of(parsed, echo), CONLLU_DUMMY_FORM)
                   ? "; this is a dummy root: run 'conllu-root -r' first"
                   : "; this is a dummy root: run 'conllu-root -r' first, with its --form";
    if (is_dummy(original, id))
        return "; that is a dummy root, which this file lacks: take it out with 'conllu-root -r'";
    return "";
}
