#include "base/forms.h"

static bool is_gap(char byte)
{
    return byte == ' ' || byte == '_';
}

bool match_fields(conllu_span a, conllu_span b)
{
    a = a.size > 0 ? a : span_of("_");
    b = b.size > 0 ? b : span_of("_");
    if (a.size != b.size)
        return false;
    for (size_t at = 0; at < a.size; at++)
        if (a.data[at] != b.data[at] && !(is_gap(a.data[at]) && is_gap(b.data[at])))
            return false;
    return true;
}

static bool is_numeral(conllu_span form)
{
    size_t at = 0;
    while (at < form.size && strchr(at == 0 ? "0123456789" : "0123456789.,", form.data[at]))
        at++;
    return at > 0 && at == form.size;
}

bool match_forms(conllu_span original, conllu_span echo)
{
    return match_fields(original, echo) || span_is(echo, "_") || span_is(original, "_") ||
           (span_is(echo, "<num>") && is_numeral(original));
}

conllu_id match_sentences(const conllu_sentence *original, const conllu_sentence *parsed)
{
    conllu_id words = conllu_sentence_words(original);
    conllu_id echoes = conllu_sentence_words(parsed);
    conllu_id id = 1;
    for (; id <= words && id <= echoes; id++) {
        conllu_span form = conllu_word_field(original, id, CONLLU_FORM);
        conllu_span echo = conllu_word_field(parsed, id, CONLLU_FORM);
        if (!span_equal(form, echo) && !match_forms(form, echo))
            return id;
    }
    return words != echoes ? id : 0;
}

bool is_formless(const conllu_sentence *sentence)
{
    conllu_id blanks = 0;
    for (conllu_id id = conllu_sentence_words(sentence); id > 0; id--) {
        conllu_span form = conllu_word_field(sentence, id, CONLLU_FORM);
        if (span_is(form, "_"))
            blanks++;
        else if (!span_is(form, CONLLU_DUMMY_FORM))
            return false;
    }
    return blanks > 0;
}
