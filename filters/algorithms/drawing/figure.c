#include "algorithms/drawing/figure.h"

#include "algorithms/drawing/script.h"
#include "algorithms/projectivity/projectivity.h"
#include "algorithms/tree/dummy.h"

static bool take_comment(conllu_span *value, const conllu_sentence *sentence, const char *key,
                         workspace *work)
{
    return !conllu_sentence_comment(sentence, key, NULL, value) || script_make_visible(value, work);
}

conllu_status figure_make(figure *f, const word_query *q, field_scope *scope, workspace *work)
{
    const conllu_sentence *sentence = scope->sentence;
    conllu_id count = conllu_sentence_words(sentence);
    if (count > FIGURE_MOST_WORDS + (dummy_root(sentence) > 0))
        return workspace_blame(
            work, conllu_word_line(sentence, FIGURE_MOST_WORDS + 1),
            "the sentence is longer than the limit of 5,000 words for a drawing");
    *f = (figure){.count = count, .words = SCRATCH(work, figure_word, (size_t)count + 1)};
    if (!f->words || !take_comment(&f->sent_id, sentence, "sent_id", work) ||
        !take_comment(&f->text, sentence, "text", work) || !rows_make(&f->rows, q, scope, work))
        return CONLLU_NO_MEMORY;

    const conllu_id *heads = conllu_sentence_heads(sentence);
    bool has_tree = conllu_sentence_has_tree(sentence);
    projectivity p;
    conllu_status status = has_tree ? projectivity_find(&p, work, heads, count) : CONLLU_OK;
    for (conllu_id id = 1; id <= count && status == CONLLU_OK; id++) {
        figure_word *word = &f->words[id];
        *word = (figure_word){.deprel = conllu_word_field(sentence, id, CONLLU_DEPREL),
                              .head = has_tree ? heads[id] : CONLLU_NO_HEAD,
                              .nonprojective = has_tree && arc_is_nonprojective(&p, id),
                              .matches = word_meets_any(q, scope, id)};
        if (!script_make_visible(&word->deprel, work))
            status = CONLLU_NO_MEMORY;
    }
    return status;
}

/* Two versions of a sentence are matched by the rank of a word among those that are no dummy. */
typedef struct {
    const conllu_sentence *sentence;
    conllu_id dummy;
    conllu_id ranks;
    conllu_id shift; /* from rank to ID */
} version;

static version version_of(const conllu_sentence *sentence)
{
    conllu_id dummy = dummy_root(sentence);
    return (version){sentence, dummy, conllu_sentence_words(sentence) - (dummy > 0), dummy == 1};
}

/* Without a dummy, the root stands for the other's dummy. */
static conllu_id translate(conllu_id id, version from, version to)
{
    if (id == 0 || id == CONLLU_NO_HEAD)
        return id;
    return id == from.dummy ? to.dummy : id - from.shift + to.shift;
}

static bool have_same_form(version a, version b, conllu_id rank)
{
    return rank <= a.ranks && rank <= b.ranks &&
           span_equal(conllu_word_field(a.sentence, rank + a.shift, CONLLU_FORM),
                      conllu_word_field(b.sentence, rank + b.shift, CONLLU_FORM));
}

conllu_status figure_compare(figure *f, const conllu_sentence *sentence,
                             const conllu_sentence *other, conllu_id differing[2], workspace *work)
{
    version ours = version_of(sentence);
    version theirs = version_of(other);
    for (conllu_id rank = 1; rank <= ours.ranks || rank <= theirs.ranks; rank++) {
        if (!have_same_form(ours, theirs, rank)) {
            differing[0] = rank + ours.shift;
            differing[1] = rank + theirs.shift;
            return CONLLU_MALFORMED;
        }
    }
    for (conllu_id id = 1; id <= f->count && conllu_sentence_has_tree(sentence); id++) {
        figure_word *word = &f->words[id];
        conllu_id twin = translate(id, ours, theirs);
        word->changed = true;
        if (twin == 0)
            continue;
        word->other_head = translate(conllu_sentence_heads(other)[twin], theirs, ours);
        word->other_deprel = conllu_word_field(other, twin, CONLLU_DEPREL);
        if (!script_make_visible(&word->other_deprel, work))
            return CONLLU_NO_MEMORY;
        word->changed =
            word->other_head != word->head || !span_equal(word->other_deprel, word->deprel);
    }
    return CONLLU_OK;
}
