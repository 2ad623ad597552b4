#include "algorithms/references/references.h"

#include "algorithms/references/mentions.h"
#include "algorithms/tree/marks.h"
#include "base/columns.h"

typedef struct {
    const renumbering *map;
    conllu_id words;    /* before the change */
    conllu_id lost;     /* how many words go */
    conllu_id *new_ids; /* where words go: by old ID, and 0 for those */
} word_map;

static uint64_t new_id(const void *context, uint64_t id)
{
    const word_map *m = context;
    const renumbering *map = m->map;
    if (id > m->words)
        return map->is_final ? id : id + (map->added > 0) - m->lost;
    if (map->move)
        return map->move(map->context, (conllu_node){CONLLU_KIND_WORD, (conllu_id)id, 0}).word;
    return map->gone ? m->new_ids[id] : id + (id >= map->added);
}

static conllu_status renumber_catena_line(workspace *work, conllu_sentence *sentence,
                                          const renumbering *map)
{
    word_map m = {.map = map, .words = conllu_sentence_words(sentence)};
    conllu_span value;
    if (map->added > m.words || !conllu_sentence_comment(sentence, CATENA_KEY, NULL, &value))
        return CONLLU_OK;
    if (!(m.new_ids = SCRATCH(work, conllu_id, (size_t)m.words + 1)))
        return CONLLU_NO_MEMORY;
    for (conllu_id id = 1; map->gone && id <= m.words; id++) {
        m.lost += map->gone[id];
        m.new_ids[id] = map->gone[id] ? 0 : id - m.lost;
    }
    work->text.size = 0;
    catena_line_add_renumbered(&work->text, value, new_id, &m);
    if (work->text.failed)
        return CONLLU_NO_MEMORY;
    return conllu_sentence_set_comment(sentence, CATENA_KEY, buffer_span(&work->text));
}

conllu_status references_renumber(workspace *work, conllu_sentence *sentence, renumbering map)
{
    conllu_status status = renumber_catena_line(work, sentence, &map);
    if (status == CONLLU_OK && map.gone && map.is_final)
        status = mentions_withdraw(work, sentence, map.gone);
    if (status != CONLLU_OK)
        return status;
    if (map.move)
        return conllu_sentence_renumber(sentence, map.move, map.context);
    return map.gone ? conllu_sentence_remove_words(sentence, map.gone)
                    : conllu_word_insert(sentence, map.added);
}

/* Most lines are words, so the search ends once all the others have been seen. */
bool has_line(const conllu_sentence *sentence, conllu_kind kind)
{
    size_t others = conllu_sentence_lines(sentence) - conllu_sentence_words(sentence);
    for (size_t line = 0; others > 0; line++) {
        conllu_kind found = conllu_line_kind(sentence, line);
        if (found == kind)
            return true;
        others -= found != CONLLU_KIND_WORD;
    }
    return false;
}

conllu_status references_remove_lines(workspace *work, conllu_sentence *sentence, conllu_kind kind)
{
    if (!has_line(sentence, kind))
        return CONLLU_OK;
    size_t lines = conllu_sentence_lines(sentence);
    bool *gone = SCRATCH(work, bool, lines);
    for (size_t line = 0; gone && line < lines; line++)
        gone[line] = conllu_line_kind(sentence, line) == kind;
    return gone ? conllu_sentence_remove_lines(sentence, gone) : CONLLU_NO_MEMORY;
}

static inline bool is_bare_number(conllu_span deps)
{
    return deps.size > 0 && deps.data[0] <= '9' && span_digits(deps).size == deps.size;
}

conllu_status references_drop_second_tree(workspace *work, conllu_sentence *sentence)
{
    static const char *const names[] = {"PHEAD", "PDEPREL"};
    conllu_status status = CONLLU_OK;
    for (size_t i = 0; i < COUNT_OF(names) && status == CONLLU_OK; i++) {
        uint8_t position = (uint8_t)column_position(sentence, OTHER_COLUMN, span_of(names[i]));
        if (position != CONLLU_ABSENT)
            status = conllu_sentence_blank(sentence, &position, 1);
    }
    conllu_span first = conllu_sentence_words(sentence) > 0
                            ? conllu_word_field(sentence, 1, CONLLU_DEPS)
                            : span_of("");
    if (first.size > 1 && !is_bare_number(first)) /* an enhanced graph, so no PHEAD */
        return status;
    conllu_span *deps = SCRATCH(work, conllu_span, (size_t)conllu_sentence_words(sentence) + 1);
    if (!deps)
        return CONLLU_NO_MEMORY;
    conllu_sentence_fields(sentence, CONLLU_DEPS, deps);
    for (conllu_id id = conllu_sentence_words(sentence); id > 0 && status == CONLLU_OK; id--) {
        if (!is_bare_number(deps[id]))
            continue;
        status = conllu_word_set_field(sentence, id, CONLLU_DEPS, span_of("_"));
        conllu_span misc = conllu_word_field(sentence, id, CONLLU_MISC);
        if (status == CONLLU_OK && !span_is(misc, "_") && span_find(misc, '=') == misc.size)
            status = conllu_word_set_field(sentence, id, CONLLU_MISC, span_of("_"));
    }
    return status;
}

/* Is there a second tree, other than columns PHEAD and PDEPREL that repeat HEAD and DEPREL? */
static bool has_other_tree(const conllu_sentence *sentence)
{
    unsigned head = column_position(sentence, OTHER_COLUMN, span_of("PHEAD"));
    unsigned deprel = column_position(sentence, OTHER_COLUMN, span_of("PDEPREL"));
    if (head == CONLLU_ABSENT)
        return conllu_sentence_words(sentence) > 0 &&
               is_bare_number(conllu_word_field(sentence, 1, CONLLU_DEPS));
    bool same = true;
    for (conllu_id id = conllu_sentence_words(sentence); id > 0 && same; id--) {
        size_t line = conllu_word_line(sentence, id);
        same = span_equal(conllu_line_field_at(sentence, line, head),
                          conllu_word_field(sentence, id, CONLLU_HEAD)) &&
               span_equal(conllu_line_field_at(sentence, line, deprel),
                          conllu_word_field(sentence, id, CONLLU_DEPREL));
    }
    return !same;
}

static conllu_status disown_empty_nodes(workspace *work, conllu_sentence *sentence)
{
    conllu_status status = CONLLU_OK;
    workspace_warn(work, WARN_REPLACED, REPLACED_WARNING);
    for (size_t line = 0; line < conllu_sentence_lines(sentence) && status == CONLLU_OK; line++)
        if (conllu_line_kind(sentence, line) == CONLLU_KIND_EMPTY_NODE &&
            entity_value(conllu_line_field(sentence, line, CONLLU_MISC)).data)
            status = conllu_line_set_field(sentence, line, CONLLU_MISC, span_of("_"));
    return status;
}

conllu_status references_tree_replaced(workspace *work, conllu_sentence *sentence, unsigned what)
{
    conllu_status status = what & REPLACED_HEADS ? catena_line_drop(sentence) : CONLLU_OK;
    if (status == CONLLU_OK && what & REPLACED_HEADS && has_other_tree(sentence))
        status = references_drop_second_tree(work, sentence);
    conllu_id words = what & OUTDATED_DEPS ? conllu_sentence_words(sentence) : 0;
    for (conllu_id id = 1; id <= words && status == CONLLU_OK; id++)
        if (!span_is(conllu_word_field(sentence, id, CONLLU_DEPS), "_"))
            status = conllu_word_set_field(sentence, id, CONLLU_DEPS, span_of("_"));
    bool lose_nodes = what & (REPLACED_DEPS | OUTDATED_DEPS);
    if (status != CONLLU_OK || !(lose_nodes || what & REPLACED_MENTIONS) ||
        !has_line(sentence, CONLLU_KIND_EMPTY_NODE))
        return status;
    if (!lose_nodes)
        return disown_empty_nodes(work, sentence);
    if (!(what & REPLACED_MENTIONS))
        status = mentions_withdraw(work, sentence, NULL);
    return status == CONLLU_OK ? references_remove_lines(work, sentence, CONLLU_KIND_EMPTY_NODE)
                               : status;
}
