#include "algorithms/merging/merge.h"

#include "algorithms/phrase/line.h"
#include "algorithms/tree/marks.h"
#include "algorithms/tree/one_root.h"
#include "columns.h"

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

/* An edge from another sentence, or from one of the parser's empty nodes, cannot come along. */
static conllu_status take_edges(merger *m, conllu_id id, conllu_span deps, conllu_id echo)
{
    buffer *text = &m->work->text;
    text->size = 0;
    bool has_edges = deps.size > 0 && !span_is(deps, "_");
    for (conllu_span edge; has_edges && span_split(&deps, '|', &edge);) {
        size_t colon = span_find(edge, ':');
        uint64_t number;
        conllu_id head = span_to_number(span_before(edge, colon), &number)
                             ? translate(m, id, echo, number)
                             : CONLLU_NO_HEAD;
        if (head == CONLLU_NO_HEAD) {
            m->lost_edges = true;
            continue;
        }
        if (text->size > 0)
            buffer_add_char(text, '|');
        buffer_add_number(text, head);
        buffer_add(text, span_from(edge, colon));
    }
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
    bool stays = conllu_sentence_has_layout(m->original) && span_is(deprel, "ROOT");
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
        if (status == CONLLU_OK && !takes(m, CONLLU_DEPS))
            status = set_field(m, id, CONLLU_DEPS, span_of("_"));
    }
    return status == CONLLU_OK ? catena_line_drop(m->original) : status;
}

conllu_status merge_finish(merger *m)
{
    if (takes(m, CONLLU_HEAD) || takes(m, CONLLU_DEPS))
        conllu_sentence_remove_lines(m->original, CONLLU_KIND_EMPTY_NODE);
    return takes(m, CONLLU_HEAD) ? store_tree(m) : CONLLU_OK;
}
