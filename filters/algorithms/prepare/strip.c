#include "algorithms/prepare/strip.h"

#include "algorithms/prepare/tokens.h"
#include "algorithms/references/mentions.h"
#include "algorithms/references/references.h"
#include "algorithms/tree/dummy.h"
#include "base/wide_comments.h"

conllu_status strip_columns(workspace *work, conllu_sentence *sentence, const named_column *columns,
                            size_t count)
{
    uint8_t *positions = SCRATCH(work, uint8_t, count);
    if (!positions)
        return CONLLU_NO_MEMORY;
    size_t present = 0;
    bool goes[OTHER_COLUMN + 1] = {false};
    for (size_t i = 0; i < count; i++) {
        unsigned position = column_position(sentence, columns[i].standard, columns[i].name);
        goes[columns[i].standard] = true;
        if (position != CONLLU_ABSENT)
            positions[present++] = (uint8_t)position;
        else if (columns[i].standard == OTHER_COLUMN)
            return column_require(work, &columns[i], sentence);
    }
    /* The mentions come first, as one that loses its head needs the tree. */
    bool loses_nodes = goes[CONLLU_DEPS] && has_line(sentence, CONLLU_KIND_EMPTY_NODE);
    conllu_status status = loses_nodes ? mentions_withdraw(work, sentence, NULL) : CONLLU_OK;
    if (status == CONLLU_OK)
        status = conllu_sentence_blank(sentence, positions, present);
    if (status == CONLLU_OK && loses_nodes)
        status = references_remove_lines(work, sentence, CONLLU_KIND_EMPTY_NODE);
    if (status == CONLLU_OK && goes[CONLLU_HEAD])
        status = catena_line_drop(sentence);
    if (goes[CONLLU_MISC])
        work->warning = NULL; /* it was about mentions, which have gone */
    if (status == CONLLU_OK && (goes[CONLLU_FORM] || goes[CONLLU_MISC]))
        status = refresh_text(work, sentence);
    return status;
}

conllu_status strip_tree(workspace *work, conllu_sentence *sentence)
{
    const named_column tree[] = {{CONLLU_HEAD, span_of("HEAD")},
                                 {CONLLU_DEPREL, span_of("DEPREL")},
                                 {CONLLU_DEPS, span_of("DEPS")}};
    conllu_status status = references_drop_second_tree(work, sentence);
    if (status == CONLLU_OK)
        status = strip_columns(work, sentence, tree, COUNT_OF(tree));
    work->warning = NULL; /* it was about mentions, which no parser reads */
    return status;
}

conllu_status strip_ranges(workspace *work, conllu_sentence *sentence)
{
    size_t lines = conllu_sentence_lines(sentence);
    conllu_status status = dissolve_ranges(work, sentence, NULL);
    bool changed = status == CONLLU_OK && conllu_sentence_lines(sentence) < lines;
    return changed ? refresh_text(work, sentence) : status;
}

static bool starts_mark(char byte)
{
    return byte == MARK_FUNCHEAD || byte == MARK_SURFACE || byte == MARK_LIFT;
}

conllu_status strip_subtypes(workspace *work, conllu_sentence *sentence)
{
    conllu_id dummy = dummy_root(sentence);
    conllu_status status = CONLLU_OK;
    conllu_id words = conllu_sentence_words(sentence);
    for (conllu_id id = 1; id <= words && status == CONLLU_OK; id++) {
        conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
        bool former_root = deprel_is_former_root(deprel) ||
                           (dummy > 0 && conllu_sentence_heads(sentence)[id] == dummy);
        size_t start = 0;
        while (former_root && span_starts(span_from(deprel, start), MARK_ROOT))
            start += strlen(MARK_ROOT);
        while (start < deprel.size && deprel.data[start] != ':' && !starts_mark(deprel.data[start]))
            start++;
        size_t end = start;
        while (end < deprel.size && !starts_mark(deprel.data[end]))
            end++;
        if (start == end || start == 0)
            continue;
        work->text.size = 0;
        buffer_add(&work->text, span_before(deprel, start));
        buffer_add(&work->text, span_from(deprel, end));
        status = workspace_set_field(work, sentence, id, CONLLU_DEPREL);
    }
    return status;
}

/* GUM numbers the entities of each document anew, and says so there with the field GRP. */
static bool is_declaration(workspace *work, const conllu_sentence *sentence, conllu_span comment)
{
    if (likely_kind(comment) != WIDE_GLOBAL)
        return false;
    if (list_has(declared_value(comment, span_of(ENTITY_DECLARATION)), '-', span_of("GRP")) &&
        likely_kinds(sentence) & WIDE_NEWDOC && conllu_line_number(sentence, 0) > 1)
        workspace_warn(work, WARN_GROUPS,
                       "# newdoc goes, so entities of different documents that have the same GRP "
                       "now look like one");
    return span_find(comment, '=') < comment.size;
}

conllu_status strip_comments(workspace *work, conllu_sentence *sentence)
{
    static const char *const kept[] = {"sent_id", "text"};
    size_t lines = conllu_sentence_lines(sentence);
    bool *gone = SCRATCH_ZEROED(work, bool, lines);
    if (!gone)
        return CONLLU_NO_MEMORY;
    size_t going = 0;
    for (size_t line = 0, others = lines - conllu_sentence_words(sentence); others > 0; line++) {
        conllu_kind kind = conllu_line_kind(sentence, line);
        others -= kind != CONLLU_KIND_WORD;
        gone[line] = kind == CONLLU_KIND_COMMENT &&
                     !is_declaration(work, sentence, conllu_line_text(sentence, line));
        going += gone[line];
    }
    for (size_t i = 0, line; i < COUNT_OF(kept); i++)
        if (conllu_sentence_comment(sentence, kept[i], &line, NULL)) {
            gone[line] = false;
            going--;
        }
    return going > 0 ? conllu_sentence_remove_lines(sentence, gone) : CONLLU_OK;
}
