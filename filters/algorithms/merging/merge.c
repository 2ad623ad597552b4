#include "algorithms/merging/merge.h"

#include "algorithms/references/deps.h"
#include "algorithms/references/references.h"
#include "algorithms/tree/marks.h"
#include "algorithms/tree/one_root.h"

static bool takes(const merger *m, conllu_column column)
{
    return m->columns >> column & 1;
}

static conllu_status set_field(const merger *m, conllu_id id, conllu_column column,
                               conllu_span value)
{
    if (!conllu_sentence_has_column(m->original, column) ||
        span_equal(conllu_word_field(m->original, id, column), value))
        return CONLLU_OK;
    return conllu_word_set_field(m->original, id, column, value.size > 0 ? value : span_of("_"));
}

conllu_status merge_start(merger *m, workspace *work, conllu_sentence *original, unsigned columns)
{
    size_t size = (size_t)conllu_sentence_words(original) + 1;
    *m = (merger){work, original, columns, .heads = SCRATCH_ZEROED(work, conllu_id, size)};
    return m->heads ? CONLLU_OK : CONLLU_NO_MEMORY;
}

/* The original's ID for a head of the parsed word; CONLLU_NO_HEAD if it is in another sentence. */
static conllu_id translate(const merger *m, conllu_id id, conllu_id echo, uint64_t head)
{
    if (head == 0)
        return 0;
    bool is_here = head < CONLLU_NO_HEAD && head + id > echo &&
                   head + id - echo <= conllu_sentence_words(m->original);
    return is_here ? (conllu_id)(head + id - echo) : CONLLU_NO_HEAD;
}

typedef struct {
    merger *merger;
    conllu_id id, echo;
} word_pair;

/* An edge from another sentence, or from one of the parser's empty nodes, cannot come along. */
static bool translate_edge(void *context, buffer *out, conllu_span given, conllu_span rest)
{
    (void)rest;
    const word_pair *word = context;
    uint64_t number;
    conllu_id head = span_to_number(given, &number)
                         ? translate(word->merger, word->id, word->echo, number)
                         : CONLLU_NO_HEAD;
    word->merger->lost_edges |= head == CONLLU_NO_HEAD;
    buffer_add_number(out, head);
    return head != CONLLU_NO_HEAD;
}

static conllu_status take_edges(merger *m, conllu_id id, conllu_span deps, conllu_id echo)
{
    buffer *text = &m->work->text;
    text->size = 0;
    if (deps.size > 0 && !span_is(deps, "_"))
        deps_add_renumbered(text, deps, translate_edge, &(word_pair){m, id, echo});
    return text->failed ? CONLLU_NO_MEMORY : set_field(m, id, CONLLU_DEPS, buffer_span(text));
}

conllu_status merge_word(merger *m, conllu_id id, const conllu_sentence *parsed, conllu_id echo)
{
    conllu_status status = CONLLU_OK;
    for (conllu_column column = CONLLU_LEMMA; column < CONLLU_COLUMNS && status == CONLLU_OK;
         column++) {
        if (!takes(m, column))
            continue;
        if (column == CONLLU_HEAD) {
            conllu_id head = conllu_sentence_heads(parsed)[echo];
            m->lost_heads |= head == CONLLU_NO_HEAD;
            m->heads[id] = translate(m, id, echo, head);
        } else if (column == CONLLU_DEPS) {
            status = take_edges(m, id, conllu_word_field(parsed, echo, column), echo);
        } else {
            status = set_field(m, id, column, conllu_word_field(parsed, echo, column));
        }
    }
    return status;
}

/* The root is labelled root, and no other word is. A converter's marks stay on the latter. A file
 * in another layout is not UD's, so its root may stay ROOT. */
static conllu_status mend_label(const merger *m, conllu_id id, bool attached)
{
    conllu_span deprel = conllu_word_field(m->original, id, CONLLU_DEPREL);
    bool stays =
        conllu_sentence_layout(m->original) != CONLLU_LAYOUT_NONE && span_is(deprel, "ROOT");
    if (m->heads[id] == 0 || attached)
        return set_field(m, id, CONLLU_DEPREL, span_of(attached ? "dep" : stays ? "ROOT" : "root"));
    conllu_span label = deprel_label(deprel);
    if (!span_is(label, "root") && !span_is(label, "ROOT"))
        return CONLLU_OK;
    m->work->text.size = 0;
    buffer_add_string(&m->work->text, "dep");
    buffer_add(&m->work->text, span_from(deprel, deprel_without_marks(deprel).size));
    return workspace_set_field(m->work, m->original, id, CONLLU_DEPREL);
}

static conllu_status store_tree(merger *m)
{
    conllu_id words = conllu_sentence_words(m->original);
    size_t size = ((size_t)words + 1) * sizeof *m->heads;
    conllu_id *given = SCRATCH(m->work, conllu_id, (size_t)words + 1);
    bool *attached = SCRATCH_ZEROED(m->work, bool, (size_t)words + 1);
    if (!given || !attached)
        return CONLLU_NO_MEMORY;
    memcpy(given, m->heads, size);
    conllu_status status = one_root_make(m->work, m->heads, words, attached);
    m->changed = memcmp(given, m->heads, size) != 0;
    for (conllu_id id = 1; id <= words && status == CONLLU_OK; id++) {
        status = conllu_word_set_head(m->original, id, m->heads[id]);
        if (status == CONLLU_OK)
            status = mend_label(m, id, attached[id]);
    }
    return status;
}

conllu_status merge_finish(merger *m)
{
    unsigned what = takes(m, CONLLU_DEPS) ? REPLACED_DEPS : 0;
    conllu_status status = CONLLU_OK;
    if (takes(m, CONLLU_HEAD)) {
        what |= takes(m, CONLLU_DEPS) ? REPLACED_HEADS : REPLACED_HEADS | OUTDATED_DEPS;
        status = store_tree(m);
    }
    return status == CONLLU_OK ? references_tree_replaced(m->work, m->original, what) : status;
}
