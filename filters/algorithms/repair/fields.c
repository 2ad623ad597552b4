/* Repairs that need one field only. */
#include "algorithms/repair/repairs.h"

void add_in_case(buffer *out, conllu_span text, bool upper)
{
    for (size_t at = 0; at < text.size; at++) {
        char byte = text.data[at];
        bool other = upper ? byte >= 'a' && byte <= 'z' : byte >= 'A' && byte <= 'Z';
        buffer_add_char(out, (char)(other ? byte ^ ('a' - 'A') : byte));
    }
}

void add_squeezed(buffer *out, conllu_span text, const char *filler)
{
    for (text = unicode_trim(text, SPACE_WIDE); text.size > 0;) {
        size_t size = unicode_find_space(text);
        buffer_add(out, span_before(text, size));
        text = span_from(text, size);
        if (text.size > 0)
            buffer_add(out, filler ? span_of(filler)
                                   : span_before(text, unicode_space(text, SPACE_UNICODE)));
        text = unicode_trim_start(text, SPACE_UNICODE);
    }
}

static void repair_spaces(draft *d, draft_row *row, conllu_column column)
{
    conllu_span field = draft_field(d, row, column);
    if (unicode_find_space(field) == field.size &&
        unicode_trim(field, SPACE_WIDE).size == field.size)
        return;
    bool lexical = (column == CONLLU_FORM || column == CONLLU_LEMMA) &&
                   draft_id(draft_field(d, row, CONLLU_ID)).shape != ID_RANGE;
    const char *filler = lexical || column == CONLLU_MISC ? NULL : column == CONLLU_XPOS ? "_" : "";
    add_squeezed(draft_begin(d), field, filler);
    draft_change(d, REPAIR_WHITESPACE, row, column, draft_keep(d));
}

static void normalize(draft *d, conllu_span *text, uint64_t line)
{
    if (unicode_is_plain(d->unicode, *text))
        return;
    conllu_span normal = unicode_nfc(d->unicode, *text);
    if (span_equal(normal, *text))
        return;
    buffer_add(draft_begin(d), normal);
    *text = draft_keep(d);
    draft_note(d, REPAIR_NFC, line, "'%s' is now in NFC", quoted(*text).text);
}

/* Most rows are ASCII with no space. */
static bool is_simple(const draft *d, const draft_row *row)
{
    bool simple = true;
    for (const conllu_span *field = row->fields; field < row->fields + d->width; field++)
        for (size_t at = 0; at < field->size; at++)
            simple &= (signed char)field->data[at] > ' ';
    return simple;
}

void repair_characters(draft *d)
{
    for (draft_row *row = d->rows; row < d->rows + d->row_count; row++) {
        if (is_simple(d, row))
            continue;
        for (size_t at = 0; draft_may(d, REPAIR_WHITESPACE) && at < CONLLU_COLUMNS; at++)
            repair_spaces(d, row, (conllu_column)at);
        for (size_t at = 0; draft_may(d, REPAIR_NFC) && at < d->width; at++)
            normalize(d, &row->fields[at], row->line);
    }
    for (size_t i = 0; draft_may(d, REPAIR_NFC) && i < d->comment_count; i++)
        normalize(d, &d->comments[i].text, d->comments[i].line);
}

static bool is_deprel(conllu_span text)
{
    return grammar_deprel(text) == LABEL_FINE;
}

/* Any other label is somebody's annotation, which nothing here could stand in for. */
static void repair_label(draft *d, draft_row *row, conllu_column column,
                         bool (*is_valid)(conllu_span), const char *vaguest)
{
    conllu_span field = draft_field(d, row, column);
    if (is_unspecified(field)) {
        if (d->root > 0 && row->kind == ID_NUMBER)
            draft_change(d, REPAIR_LABELS, row, column, span_of(vaguest));
    } else if (!is_valid(field)) {
        buffer *other = draft_begin(d);
        add_in_case(other, field, column == CONLLU_UPOS);
        if (is_valid(buffer_span(other)))
            draft_change(d, REPAIR_LABELS, row, column, draft_keep(d));
    }
}

void repair_labels(draft *d)
{
    for (size_t i = 0; draft_may(d, REPAIR_LABELS) && i < d->row_count; i++) {
        draft_row *row = &d->rows[i];
        if (row->kind != ID_RANGE)
            repair_label(d, row, CONLLU_UPOS, grammar_is_upos, "X");
        if (row->kind == ID_NUMBER)
            repair_label(d, row, CONLLU_DEPREL, is_deprel, "dep");
    }
}

static bool may_have_value(const draft *d, const draft_row *row, conllu_column column)
{
    if (row->kind == ID_DECIMAL)
        return column != CONLLU_HEAD && column != CONLLU_DEPREL;
    return row->kind == ID_NUMBER || column <= CONLLU_FORM || column == CONLLU_MISC ||
           (column == CONLLU_FEATS && span_is(draft_field(d, row, column), "Typo=Yes"));
}

void repair_empty_fields(draft *d)
{
    for (size_t i = 0; draft_may(d, REPAIR_EMPTY) && i < d->row_count; i++) {
        draft_row *row = &d->rows[i];
        for (conllu_column column = CONLLU_FORM; column < CONLLU_COLUMNS; column++)
            if (draft_field(d, row, column).size == 0 || !may_have_value(d, row, column))
                draft_change(d, REPAIR_EMPTY, row, column, span_of("_"));
        for (size_t at = 0; at < d->width; at++) {
            if (row->fields[at].size == 0) { /* in a column of CoNLL-U Plus */
                row->fields[at] = span_of("_");
                draft_note(d, REPAIR_EMPTY, row->line, "column %zu is now '_'", at + 1);
            }
        }
    }
}
