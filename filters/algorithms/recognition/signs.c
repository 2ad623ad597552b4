#include "algorithms/recognition/signs.h"

#include "base/forms.h"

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

conllu_id any_dummy_root(const conllu_sentence *sentence)
{
    conllu_id last = conllu_sentence_words(sentence);
    if (conllu_sentence_has_tree(sentence) || last < 2)
        return dummy_root(sentence);
    return is_dummy(sentence, last) ? last : is_dummy(sentence, 1);
}

/* Do the tokens, less the dummy, spell "# text" from its start, or else from its end? */
static bool spells_text(const conllu_sentence *sentence, conllu_id dummy, bool from_end)
{
    conllu_span text;
    if (!conllu_sentence_comment(sentence, "text", NULL, &text))
        return false;
    conllu_id id = 0;
    conllu_id covered = 0; /* the last word of the last range */
    for (size_t line = 0; line < conllu_sentence_lines(sentence); line++) {
        conllu_kind kind = conllu_line_kind(sentence, line);
        if (kind == CONLLU_KIND_RANGE)
            covered = conllu_id_parse(conllu_line_field(sentence, line, CONLLU_ID)).second;
        else if (kind != CONLLU_KIND_WORD || ++id <= covered || id == dummy)
            continue;
        conllu_span form = conllu_line_field(sentence, line, CONLLU_FORM);
        size_t rest = text.size - form.size;
        if (form.size > text.size || !span_starts_span(span_from(text, from_end ? rest : 0), form))
            return false;
        text = span_trimmed(from_end ? span_before(text, rest) : span_from(text, form.size));
    }
    return text.size == 0;
}

int text_direction(const conllu_sentence *sentence)
{
    conllu_id dummy = any_dummy_root(sentence);
    return spells_text(sentence, dummy, false) - spells_text(sentence, dummy, true);
}

void signs_add(file_signs *signs, workspace *work, const conllu_sentence *sentence)
{
    int direction = text_direction(sentence);
    head_style_add(&signs->style, work, sentence);
    signs->sentences++;
    signs->with_dummy += any_dummy_root(sentence) > 0;
    signs->with_catena_line += conllu_sentence_comment(sentence, CATENA_KEY, NULL, NULL);
    if (direction != 0)
        *(direction > 0 ? &signs->forwards : &signs->backwards) += conllu_sentence_words(sentence);
}

const char *mark_reverse(const word_view *words, conllu_span deprel)
{
    bool is_outermost = span_ends(deprel, "~") || deprel_has_covered_lift_mark(deprel);
    if (deprel_has_lift_mark(deprel) && !is_outermost)
        return "conllu-lift -r";
    bool is_surface = deprel_has_surface_mark(deprel);
    for (conllu_id id = words->words; is_outermost && !is_surface && id > 0;
         id--) /* both write "~" */
        is_surface = deprel_has_surface_mark(words->field(words->source, id, CONLLU_DEPREL));
    if (is_surface)
        return "conllu-funchead -r --surface";
    return is_outermost ? "conllu-funchead -r" : NULL;
}

const char *forgotten_reverse(const conllu_sentence *sentence, conllu_id id)
{
    conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
    if (id != 1 && id != conllu_sentence_words(sentence) && !deprel_has_lift_mark(deprel) &&
        !span_ends(deprel, "~") && !span_ends(deprel, "^")) /* nearly every word */
        return NULL;
    word_view words = word_view_of(sentence);
    const char *reverse = mark_reverse(&words, deprel);
    if (reverse || (id != 1 && id != words.words) || id != dummy_root(sentence))
        return reverse;
    return span_is(form_of(sentence, id), CONLLU_DUMMY_FORM) ? "conllu-root -r"
                                                             : "conllu-root -r --form=WORD";
}

/* Does the parsed sentence, from where `original` began in it, run backwards through `original`? */
static bool is_reversed(const conllu_sentence *original, conllu_id id,
                        const conllu_sentence *parsed, conllu_id echo)
{
    conllu_id words = conllu_sentence_words(original);
    conllu_id compared = 0;
    for (; id <= words && echo <= conllu_sentence_words(parsed); id++, echo++, compared++)
        if (!match_forms(form_of(original, words + 1 - id), form_of(parsed, echo)))
            return false;
    return compared > 0;
}

const char *mirror_remedy(const conllu_sentence *original, conllu_id id,
                          const conllu_sentence *parsed, conllu_id echo)
{
    int there = text_direction(original);
    int here = text_direction(parsed);
    if (there * here >= 0 && !is_reversed(original, id, parsed, echo))
        return "";
    if (here == there)
        return "; one of the two is mirrored: run 'conllu-mirror' on it first";
    return here < there ? "; this file is mirrored: run 'conllu-mirror -r' first"
                        : "; that file is mirrored: run 'conllu-mirror -r' on it first";
}

const char *match_remedy(const conllu_sentence *original, conllu_id id,
                         const conllu_sentence *parsed, conllu_id echo)
{
    const char *mirrored = original && parsed ? mirror_remedy(original, id, parsed, echo) : "";
    if (*mirrored)
        return mirrored;
    if (is_dummy(parsed, echo))
        return span_is(form_of(parsed, echo), CONLLU_DUMMY_FORM)
                   ? "; this is a dummy root: run 'conllu-root -r' first"
                   : "; this is a dummy root: run 'conllu-root -r' first, with its --form";
    if (is_dummy(original, id))
        return "; that is a dummy root, which this file lacks: take it out with 'conllu-root -r'";
    return "";
}
