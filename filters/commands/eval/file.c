/* A file that is being scored, and what in it the user is warned of. */
#include "commands/eval/eval.h"

#include "algorithms/recognition/signs.h"
#include "algorithms/tree/tags.h"

static bool is_news(scored_file *from, oddity kind)
{
    bool news = !from->warned[kind];
    from->warned[kind] = true;
    return news;
}

static void warn_of_oddities(scored_file *from, const conllu_sentence *sentence, workspace *work)
{
    const conllu_id *heads = conllu_sentence_heads(sentence);
    conllu_id words = conllu_sentence_words(sentence);
    conllu_span text = conllu_sentence_source(sentence);
    conllu_id roots = 0;
    bool may_be_marked = span_find(text, MARK_FUNCHEAD) < text.size ||
                         span_find(text, MARK_SURFACE) < text.size || dummy_root(sentence) > 0;
    for (conllu_id id = 1; id <= words; id++) {
        place where = {from->in.name, 0, sentence};
        const char *reverse = NULL;
        if (may_be_marked || deprel_has_lift_mark(conllu_word_field(sentence, id, CONLLU_DEPREL)))
            reverse = forgotten_reverse(sentence, id);
        if (reverse || heads[id] == 0 || heads[id] == CONLLU_NO_HEAD)
            where = place_of(from->in.name, sentence, conllu_word_line(sentence, id));
        if (reverse && is_news(from, ODD_MARK))
            diag_warning(where,
                         "a converter's mark is left here and is scored as it stands; "
                         "run '%s' first",
                         reverse);
        if (heads[id] == 0 && ++roots == 2 && is_news(from, ODD_ROOTS))
            diag_warning(where, "sentences with several roots are scored as they stand; "
                                "this is the first");
        if (heads[id] == CONLLU_NO_HEAD && is_news(from, ODD_TREELESS))
            diag_warning(where, "words with no head (HEAD is _) count as wrongly attached; "
                                "this is the first");
    }
    if (!from->warned[ODD_CYCLE] && conllu_sentence_has_tree(sentence) &&
        conllu_tree_build(work->tree, heads, words) == CONLLU_MALFORMED && is_news(from, ODD_CYCLE))
        diag_warning(place_of(from->in.name, sentence, conllu_word_line(sentence, 1)),
                     "sentences with a cycle are scored as they stand; this is the first");
}

/* Another tag set will do if it has PUNCT. */
static void warn_of_tags(scored_file *from, const conllu_sentence *sentence)
{
    conllu_id odd = 0;
    for (conllu_id id = conllu_sentence_words(sentence); id > 0; id--) {
        conllu_span upos = conllu_word_field(sentence, id, CONLLU_UPOS);
        if (span_is(upos, "PUNCT"))
            return;
        if (!is_ud_tag(upos))
            odd = id;
    }
    if (odd && is_news(from, ODD_TAG))
        diag_warning(place_of(from->in.name, sentence, conllu_word_line(sentence, odd)),
                     "UPOS '%s' is no UD tag, and --no-punct leaves out only PUNCT; "
                     "put UD tags in the gold file with conllu-merge",
                     quoted(conllu_word_field(sentence, odd, CONLLU_UPOS)).text);
}

const conllu_sentence *scored_file_next(scored_file *from, workspace *work)
{
    const conllu_sentence *sentence = input_next_words(&from->in);
    if (sentence) {
        warn_of_oddities(from, sentence, work);
        if (is_within(CLOSE_LOOK, sentence))
            head_style_add(&from->style, work, sentence);
        if (from->needs_tags)
            warn_of_tags(from, sentence);
        from->last_line = conllu_line_number(
            sentence, conllu_word_line(sentence, conllu_sentence_words(sentence)));
    }
    return sentence;
}

bool scored_file_add(scored_file *from, scored_text *t, const conllu_sentence *sentence,
                     symbols *labels)
{
    if (!scored_text_add(t, sentence, labels))
        return false;
    from->has_edges |= t->edge_count > 0;
    if (t->malformed_deps && is_news(from, ODD_DEPS))
        diag_warning(
            place_of(from->in.name, sentence, conllu_word_line(sentence, t->malformed_deps)),
            "items of DEPS that lack a head in the sentence or a label count as wrong; "
            "the first is in '%s'",
            quoted(conllu_word_field(sentence, t->malformed_deps, CONLLU_DEPS)).text);
    return true;
}
