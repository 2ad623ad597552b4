#include "algorithms/tree/root.h"

#include "algorithms/references/references.h"
#include "algorithms/tree/dummy.h"

static conllu_span deprel_of(const conllu_sentence *sentence, conllu_id id)
{
    return conllu_word_field(sentence, id, CONLLU_DEPREL);
}

static conllu_id find_former_root(const conllu_sentence *sentence)
{
    conllu_id id = conllu_sentence_words(sentence);
    while (id > 0 && !deprel_is_former_root(deprel_of(sentence, id)))
        id--;
    return id;
}

/* Some treebanks have labels such as dep:comp, and a parser may give one to a dependent of the
 * dummy. It must not come back as a root labelled "comp". So the rare root that is labelled so gets
 * the prefix twice. */
static bool is_subtype_of_dep(conllu_span deprel)
{
    static const char *const subtypes[] = {"aff",   "agr",    "alt", "ana",  "comp", "der",
                                           "emo",   "infl",   "mod", "pass", "pos",  "prt",
                                           "redup", "repeat", "ss",  NULL};
    while (span_starts(deprel, MARK_ROOT))
        deprel = span_from(deprel, strlen(MARK_ROOT));
    return span_is_any(deprel, subtypes);
}

/* The DEPREL that a dependent of the dummy has as a root. */
static conllu_span restored_deprel(conllu_span deprel)
{
    const char *prefix = is_subtype_of_dep(deprel) ? MARK_ROOT MARK_ROOT : MARK_ROOT;
    return span_starts(deprel, prefix) ? span_from(deprel, strlen(prefix)) : span_of("root");
}

/* Is the sentence just as root_add leaves one? Then its other words were there before, whatever
 * they look like, and must come back. */
static bool is_as_added(const conllu_sentence *sentence, conllu_id dummy)
{
    static const conllu_column blank[] = {CONLLU_LEMMA, CONLLU_XPOS, CONLLU_FEATS, CONLLU_MISC};
    const conllu_id *heads = conllu_sentence_heads(sentence);
    if (dummy == 0 || !span_is(deprel_of(sentence, dummy), "root") ||
        (conllu_sentence_has_column(sentence, CONLLU_UPOS) &&
         !span_is(conllu_word_field(sentence, dummy, CONLLU_UPOS), "X")))
        return false;
    for (size_t i = 0; i < COUNT_OF(blank); i++)
        if (!span_is(conllu_word_field(sentence, dummy, blank[i]), "_"))
            return false;
    if (heads[dummy] != 0)
        return heads[dummy] == CONLLU_NO_HEAD;
    for (conllu_id id = conllu_sentence_words(sentence); id > 0; id--) {
        if (id != dummy && heads[id] == 0)
            return false;
        conllu_span deprel = deprel_of(sentence, id);
        if (heads[id] == dummy ? !span_starts(deprel, MARK_ROOT) : deprel_betrays_dummy(deprel))
            return false;
    }
    return true;
}

/* The dummy that an earlier run added. A word that only passes for one must come back, so it stays.
 */
static conllu_id own_dummy(const conllu_sentence *sentence, const char *form)
{
    conllu_id id = dummy_root_named(sentence, form);
    conllu_id head = conllu_sentence_heads(sentence)[id];
    if (id == 0 || find_former_root(sentence) || is_as_added(sentence, id))
        return id;
    /* What is left may be a dummy whose labels a parser changed, or a blind file lost. */
    conllu_span text = {"", 0};
    conllu_sentence_comment(sentence, "text", NULL, &text);
    if (span_contains(text, span_of(form)) || strcmp(form, CONLLU_DUMMY_FORM) != 0)
        return 0;
    bool tagged = !conllu_sentence_has_column(sentence, CONLLU_UPOS) ||
                  span_is(conllu_word_field(sentence, id, CONLLU_UPOS), "X");
    return tagged && (head == 0 || head == CONLLU_NO_HEAD) ? id : 0;
}

static conllu_status attach_roots(workspace *work, conllu_sentence *sentence, conllu_id dummy)
{
    const conllu_id *heads = conllu_sentence_heads(sentence);
    conllu_status status = CONLLU_OK;
    for (conllu_id id = conllu_sentence_words(sentence); id > 0 && status == CONLLU_OK; id--) {
        if (heads[id] != 0)
            continue;
        conllu_span deprel = deprel_of(sentence, id);
        work->text.size = 0;
        buffer_add_string(&work->text, is_subtype_of_dep(deprel) ? MARK_ROOT MARK_ROOT : MARK_ROOT);
        buffer_add(&work->text, deprel);
        status = workspace_set_field(work, sentence, id, CONLLU_DEPREL);
        if (status == CONLLU_OK)
            status = conllu_word_set_head(sentence, id, dummy);
    }
    return status == CONLLU_OK ? conllu_word_set_head(sentence, dummy, 0) : status;
}

static conllu_status insert_dummy(workspace *work, conllu_sentence *sentence, conllu_id dummy,
                                  const char *form)
{
    const struct {
        conllu_column column;
        const char *value;
    } fields[] = {{CONLLU_DEPREL, "root"}, {CONLLU_UPOS, "X"}, {CONLLU_FORM, form}};
    conllu_status status = references_renumber(work, sentence, (renumbering){.added = dummy});
    for (size_t i = 0; i < COUNT_OF(fields) && status == CONLLU_OK; i++)
        if (conllu_sentence_has_column(sentence, fields[i].column))
            status =
                conllu_word_set_field(sentence, dummy, fields[i].column, span_of(fields[i].value));
    return status;
}

/* What a parser may have made of a word that is no dependent of the dummy: a root with some other
 * label, or a former root's label in the wrong place. */
static conllu_status mend_label(workspace *work, conllu_sentence *sentence, conllu_id id)
{
    conllu_span deprel = deprel_of(sentence, id);
    bool root = conllu_sentence_heads(sentence)[id] == 0;
    if (root ? span_is(deprel, "root") || span_is(deprel, "ROOT") : !deprel_is_former_root(deprel))
        return CONLLU_OK;
    work->text.size = 0;
    buffer_add_string(&work->text, root ? "root" : "dep");
    if (!root)
        buffer_add(&work->text, span_from(deprel, deprel_without_marks(deprel).size));
    return workspace_set_field(work, sentence, id, CONLLU_DEPREL);
}

/* The dummies' dependents become roots. `is_dummy` goes by ID. */
static conllu_status remove_dummies(workspace *work, conllu_sentence *sentence,
                                    const bool *is_dummy)
{
    const conllu_id *heads = conllu_sentence_heads(sentence);
    conllu_id words = conllu_sentence_words(sentence);
    conllu_status status = CONLLU_OK;
    for (conllu_id id = 1; id <= words && status == CONLLU_OK; id++)
        if (is_dummy[id] && heads[id] != 0 && conllu_sentence_has_column(sentence, CONLLU_HEAD))
            status = conllu_word_set_head(sentence, id, 0);
    bool has_tree = conllu_sentence_has_tree(sentence);
    for (conllu_id id = 1; id <= words && status == CONLLU_OK; id++) {
        if (heads[id] != CONLLU_NO_HEAD && is_dummy[heads[id]])
            status = conllu_word_set_field(sentence, id, CONLLU_DEPREL,
                                           restored_deprel(deprel_of(sentence, id)));
        else if (has_tree && !is_dummy[id])
            status = mend_label(work, sentence, id);
    }
    return status == CONLLU_OK
               ? references_renumber(work, sentence, (renumbering){.gone = is_dummy})
               : status;
}

static conllu_status remove_one(workspace *work, conllu_sentence *sentence, conllu_id dummy)
{
    bool *is_dummy = SCRATCH_ZEROED(work, bool, (size_t)conllu_sentence_words(sentence) + 1);
    if (!is_dummy)
        return CONLLU_NO_MEMORY;
    is_dummy[dummy] = true;
    return remove_dummies(work, sentence, is_dummy);
}

conllu_status root_add(workspace *work, conllu_sentence *sentence, const root_options *options)
{
    conllu_id old = own_dummy(sentence, options->form);
    conllu_status status = old ? remove_one(work, sentence, old) : CONLLU_OK;
    if (status != CONLLU_OK)
        return status;
    bool has_tree = conllu_sentence_has_tree(sentence);
    conllu_id marked = has_tree && !old ? find_former_root(sentence) : 0;
    if (marked)
        return workspace_blame(
            work, conllu_word_line(sentence, marked),
            "DEPREL '%s' is this conversion's mark, but there is no dummy root%s",
            quoted(deprel_of(sentence, marked)).text,
            dummy_root(sentence) ? " with this --form" : "");
    conllu_id words = conllu_sentence_words(sentence);
    /* The reader allows one word more, but knows that word only by the usual FORM. */
    if (words + (strcmp(options->form, CONLLU_DUMMY_FORM) != 0) > CONLLU_MAX_WORDS)
        return workspace_blame(work, 0, "the sentence is longer than the limit of 100,000 words");
    conllu_id dummy = options->side == ROOT_FIRST ? 1 : words + 1;
    status = insert_dummy(work, sentence, dummy, options->form);
    if (status == CONLLU_OK && has_tree)
        status = attach_roots(work, sentence, dummy);
    return status;
}

/* Put every word to the test for a dummy, in one pass where dummy_signs_in takes one for each word.
 * False if memory ran out. */
static bool test_words(workspace *work, const conllu_sentence *sentence, const char *form,
                       bool *is_dummy)
{
    const conllu_id *heads = conllu_sentence_heads(sentence);
    conllu_id words = conllu_sentence_words(sentence);
    bool *heads_former_root = SCRATCH_ZEROED(work, bool, (size_t)words + 1);
    if (!heads_former_root)
        return false;
    for (conllu_id id = 1; id <= words; id++)
        if (heads[id] != CONLLU_NO_HEAD && deprel_betrays_dummy(deprel_of(sentence, id)))
            heads_former_root[heads[id]] = true;
    conllu_span text = {"", 0};
    conllu_sentence_comment(sentence, "text", NULL, &text);
    for (conllu_id id = 1; id <= words; id++) {
        dummy_signs signs = {conllu_word_field(sentence, id, CONLLU_FORM),
                             conllu_word_field(sentence, id, CONLLU_UPOS), text, heads[id] == 0,
                             heads_former_root[id]};
        is_dummy[id] = signs_show_dummy(&signs, form);
    }
    return true;
}

conllu_status root_remove(workspace *work, conllu_sentence *sentence, const root_options *options,
                          root_removal *removal)
{
    *removal = ROOT_REMOVED;
    conllu_id outermost = dummy_root_named(sentence, options->form);
    if (is_as_added(sentence, outermost))
        return remove_one(work, sentence, outermost);

    conllu_id words = conllu_sentence_words(sentence);
    bool *is_dummy = SCRATCH_ZEROED(work, bool, (size_t)words + 1);
    if (!is_dummy || !test_words(work, sentence, options->form, is_dummy))
        return CONLLU_NO_MEMORY;
    conllu_id count = 0;
    for (conllu_id id = 1; id <= words; id++)
        count += is_dummy[id];
    if (count == 0)
        *removal = dummy_root(sentence) ? ROOT_OTHER_FORM : ROOT_NO_DUMMY;
    else if (count == words)
        *removal = ROOT_NOTHING_LEFT;
    return *removal == ROOT_REMOVED ? remove_dummies(work, sentence, is_dummy) : CONLLU_OK;
}
