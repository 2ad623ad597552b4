#include "algorithms/merging/merge.h"

#include "algorithms/references/mentions.h"
#include "algorithms/references/references.h"
#include "algorithms/tree/dummy.h"

static bool takes(const merger *m, conllu_column column)
{
    return m->columns >> column & 1;
}

static conllu_status set_field(merger *m, conllu_id id, conllu_column column, conllu_span value)
{
    if (!conllu_sentence_has_column(m->original, column) ||
        span_equal(conllu_word_field(m->original, id, column), value))
        return CONLLU_OK;
    m->has_new_mentions |=
        column == CONLLU_MISC &&
        !span_equal(entity_value(conllu_word_field(m->original, id, column)), entity_value(value));
    return conllu_word_set_field(m->original, id, column, value.size > 0 ? value : span_of("_"));
}

conllu_status merge_start(merger *m, workspace *work, conllu_sentence *original, unsigned columns)
{
    size_t size = (size_t)conllu_sentence_words(original) + 1;
    *m = (merger){work, original, columns, .heads = SCRATCH_ZEROED(work, conllu_id, size),
                  .filled_label = SCRATCH_ZEROED(work, bool, size)};
    return m->heads && m->filled_label ? CONLLU_OK : CONLLU_NO_MEMORY;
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

/* An edge from another sentence, or from one of the parser's empty nodes, cannot come along. It
 * becomes a loop, which conllu_sentence_tidy_deps replaces if the word has no other edge. */
static bool translate_edge(void *context, buffer *out, conllu_span given, conllu_span rest)
{
    (void)rest;
    const word_pair *word = context;
    uint64_t number;
    conllu_id head = span_to_number(given, &number)
                         ? translate(word->merger, word->id, word->echo, number)
                         : CONLLU_NO_HEAD;
    word->merger->lost_edges |= head == CONLLU_NO_HEAD;
    buffer_add_number(out, head == CONLLU_NO_HEAD ? word->id : head);
    return true;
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
        if (!takes(m, column) ||
            (m->fills && !span_is(conllu_word_field(m->original, id, column), "_")))
            continue;
        m->filled_label[id] |= column == CONLLU_DEPREL;
        if (column == CONLLU_HEAD) {
            conllu_id head = conllu_sentence_heads(parsed)[echo];
            m->lost_heads |= head == CONLLU_NO_HEAD;
            m->heads[id] = translate(m, id, echo, head);
        } else if (column == CONLLU_DEPS) {
            status = take_edges(m, id, conllu_word_field(parsed, echo, column), echo);
        } else {
            m->parser_has_empty_nodes |=
                column == CONLLU_MISC && echo == 1 && has_line(parsed, CONLLU_KIND_EMPTY_NODE);
            status = set_field(m, id, column, conllu_word_field(parsed, echo, column));
        }
    }
    return status;
}

/* Among UD's labels the root is labelled root. No other word is, but a converter's marks stay on
 * it. In a file of another layout ROOT stays, whatever the other labels are. */
static conllu_status mend_label(merger *m, conllu_id id, conllu_id given_head, bool attached)
{
    conllu_span deprel = conllu_word_field(m->original, id, CONLLU_DEPREL);
    if (attached || (m->heads[id] == 0 && given_head != 0))
        return set_field(m, id, CONLLU_DEPREL, span_of(attached ? "dep" : "root"));
    bool stays =
        conllu_sentence_layout(m->original) != CONLLU_LAYOUT_NONE && span_is(deprel, "ROOT");
    if (m->heads[id] == 0)
        return stays ? CONLLU_OK
                     : set_field(m, id, CONLLU_DEPREL, one_root_label(m->labels, deprel));
    conllu_span label = deprel_label(deprel);
    if (!span_is(label, "root") && !span_is(label, "ROOT"))
        return CONLLU_OK;
    m->work->text.size = 0;
    buffer_add_string(&m->work->text, "dep");
    buffer_add(&m->work->text, span_from(deprel, deprel_without_marks(deprel).size));
    return workspace_set_field(m->work, m->original, id, CONLLU_DEPREL);
}

/* A label that is filled in was chosen for the parser's head, so it may be wrong about the root. */
static conllu_status fill_tree(merger *m, bool has_gaps)
{
    conllu_id words = conllu_sentence_words(m->original);
    const conllu_id *own = conllu_sentence_heads(m->original);
    conllu_id own_roots = count_roots(m->original);
    conllu_status status = CONLLU_OK;
    for (conllu_id id = 1; id <= words && status == CONLLU_OK; id++) {
        m->heads[id] = has_gaps && own[id] == CONLLU_NO_HEAD ? m->heads[id] : own[id];
        status = conllu_word_set_head(m->original, id, m->heads[id]);
        if (status == CONLLU_OK && m->filled_label[id] && m->heads[id] != CONLLU_NO_HEAD)
            status = mend_label(m, id, 0, false);
    }
    if (status != CONLLU_OK || !has_gaps)
        return status;
    return count_roots(m->original) > (own_roots > 0 ? own_roots : 1)
               ? CONLLU_MALFORMED
               : workspace_index(m->work, m->original);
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
            status = mend_label(m, id, given[id], attached[id]);
    }
    return status;
}

conllu_status merge_finish(merger *m)
{
    unsigned what = takes(m, CONLLU_DEPS) ? REPLACED_DEPS : 0;
    conllu_status status = CONLLU_OK;
    if (m->fills) {
        what = takes(m, CONLLU_HEAD) && !conllu_sentence_has_tree(m->original) ? REPLACED_HEADS : 0;
        status = fill_tree(m, what != 0);
    } else if (takes(m, CONLLU_HEAD)) {
        what |= takes(m, CONLLU_DEPS) ? REPLACED_HEADS : REPLACED_HEADS | OUTDATED_DEPS;
        status = store_tree(m);
    }
    if (m->has_new_mentions && m->parser_has_empty_nodes)
        workspace_warn(m->work, WARN_REPLACED, REPLACED_WARNING);
    if (status == CONLLU_OK)
        status = references_tree_replaced(m->work, m->original,
                                          what | (m->has_new_mentions ? REPLACED_MENTIONS : 0U));
    return status == CONLLU_OK && m->lost_edges ? conllu_sentence_tidy_deps(m->original) : status;
}

/* A dummy root stays the root, and has the first word as its one dependent. */
conllu_status merge_flat(workspace *work, conllu_sentence *original, unsigned columns)
{
    merger m;
    bool has_heads = columns >> CONLLU_HEAD & 1;
    conllu_status status =
        merge_start(&m, work, original, columns | (unsigned)has_heads << CONLLU_DEPREL);
    conllu_id dummy = dummy_root(original);
    conllu_id first = dummy == 1 ? 2 : 1;
    for (conllu_id id = 1; id <= conllu_sentence_words(original) && status == CONLLU_OK; id++) {
        m.heads[id] = id == dummy ? 0 : id == first ? dummy : first;
        const char *label = m.heads[id] == 0 ? "root" : id == first ? MARK_ROOT "root" : "dep";
        char edge[32];
        snprintf(edge, sizeof edge, "%u:%s", m.heads[id], label);
        for (conllu_column c = CONLLU_LEMMA; c < CONLLU_COLUMNS && status == CONLLU_OK; c++)
            if (c != CONLLU_HEAD && takes(&m, c))
                status = set_field(&m, id, c,
                                   span_of(c == CONLLU_DEPS     ? edge
                                           : c == CONLLU_DEPREL ? label
                                                                : "_"));
    }
    return status == CONLLU_OK ? merge_finish(&m) : status;
}
