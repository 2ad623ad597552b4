/* Repairs that need one field only. */
#include "algorithms/repair/repairs.h"

#include <ctype.h>

static bool has_other_case(conllu_span text, bool upper)
{
    for (size_t at = 0; at < text.size; at++)
        if (upper ? islower((unsigned char)text.data[at]) : isupper((unsigned char)text.data[at]))
            return true;
    return false;
}

void add_in_case(buffer *out, conllu_span text, bool upper)
{
    for (size_t at = 0; at < text.size; at++) {
        unsigned char byte = (unsigned char)text.data[at];
        buffer_add_char(out, (char)(upper ? toupper(byte) : tolower(byte)));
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

/* "Case = Nom | Number=Sing" means the same without its spaces, but "N Nom Pl" does not. */
static conllu_span without_spaces_at_signs(draft *d, conllu_span text)
{
    static const char signs[] = "|=,:";
    buffer *out = draft_new_text(d);
    while (text.size > 0) {
        size_t size = unicode_find_space(text);
        conllu_span next = unicode_trim_start(span_from(text, size), SPACE_UNICODE);
        bool at_sign = next.size > 0 && (is_one_of(next.data[0], signs) ||
                                         (size > 0 && is_one_of(text.data[size - 1], signs)));
        buffer_add(out, span_before(text, at_sign ? size : text.size - next.size));
        text = next;
    }
    return draft_copy_text(d);
}

static bool is_edge(conllu_span item)
{
    size_t colon = span_find(item, ':');
    return colon < item.size && grammar_id(span_before(item, colon)).shape != ID_BAD &&
           !unicode_has_space(item);
}

/* Keep the well-formed items of FEATS or DEPS. If any item is dropped, back up the whole field. */
static void repair_spaced_list(draft *d, draft_row *row, conllu_column column, conllu_span list)
{
    list = without_spaces_at_signs(d, list);
    bool whole = true;
    buffer *kept = draft_new_text(d);
    for (conllu_span item; span_split(&list, '|', &item);) {
        bool fine = column == CONLLU_FEATS ? grammar_is_feature(item) : is_edge(item);
        whole &= fine;
        if (fine)
            draft_add_item(kept, item);
    }
    (whole ? draft_change : draft_backup_and_change)(d, REPAIR_WHITESPACE, row, column,
                                                     draft_copy_text(d));
}

/* Take the spaces out of a range's FORM only if "# text" has the token without them. */
static void repair_spaced_range(draft *d, draft_row *row, conllu_span form)
{
    conllu_span text;
    add_squeezed(draft_new_text(d), form, "");
    conllu_span joined = draft_copy_text(d);
    bool fits = find_comment(d, COMMENT_TEXT, &text) && span_contains(text, joined) &&
                !span_contains(text, form);
    draft_change(d, REPAIR_WHITESPACE, row, CONLLU_FORM, fits ? joined : form);
}

/* White space that ends FEATS or MISC is kept, with escapes, where it is a whole value, as in
 * "SpacesAfter= ". */
static void escape_last_value(draft *d, draft_row *row, conllu_column column)
{
    conllu_span field = draft_field(d, row, column);
    conllu_span bare = unicode_trim_end(field, SPACE_WIDE);
    if (bare.size == field.size || !span_ends(bare, "="))
        return;
    buffer_add(draft_new_text(d), bare);
    add_for_misc(&d->work->text, span_from(field, bare.size));
    draft_change(d, REPAIR_WHITESPACE, row, column, draft_copy_text(d));
}

static void repair_spaces(draft *d, draft_row *row, conllu_column column)
{
    if (column == CONLLU_FEATS || column == CONLLU_MISC)
        escape_last_value(d, row, column);
    conllu_span field = draft_field(d, row, column);
    conllu_span bare = unicode_trim(field, SPACE_WIDE);
    bool spaced = unicode_has_space(bare);
    if (!spaced && bare.size == field.size)
        return;
    id_shape shape = draft_id(d, row, CONLLU_ID).shape;
    if (column == CONLLU_FORM && bare.size == 0 && (shape == ID_NUMBER || shape == ID_BAD))
        return; /* left to repair_blank_forms() */
    if (!spaced) {
        draft_change(d, REPAIR_WHITESPACE, row, column, bare);
    } else if (column == CONLLU_FORM && shape == ID_RANGE) {
        repair_spaced_range(d, row, bare);
    } else if (column == CONLLU_FEATS || column == CONLLU_DEPS) {
        repair_spaced_list(d, row, column, bare);
    } else if (column == CONLLU_UPOS || column == CONLLU_DEPREL) {
        draft_backup_and_change(d, REPAIR_WHITESPACE, row, column, span_of("_"));
    } else if (column == CONLLU_XPOS) {
        add_squeezed(draft_new_text(d), bare, "_");
        draft_backup_and_change(d, REPAIR_WHITESPACE, row, column, draft_copy_text(d));
    } else if (column != CONLLU_ID && column != CONLLU_HEAD) {
        add_squeezed(draft_new_text(d), bare, NULL);
        draft_change(d, REPAIR_WHITESPACE, row, column, draft_copy_text(d));
    }
}

static void normalize(draft *d, conllu_span *text, uint64_t line)
{
    if (unicode_is_plain(d->unicode, *text))
        return;
    conllu_span normal = unicode_nfc(d->unicode, *text);
    if (span_equal(normal, *text))
        return;
    buffer_add(draft_new_text(d), normal);
    normal = draft_copy_text(d);
    draft_note(d, REPAIR_NFC, line, "'%s' is now in NFC", quoted_difference(normal, *text).text);
    *text = normal;
}

/* Most fields have no white space, and nothing that may be out of NFC. */
static bool is_plain(const draft *d, conllu_span field)
{
    bool spaced = false;
    bool ascii = true;
    for (size_t at = 0; at < field.size; at++) {
        spaced |= (unsigned char)field.data[at] <= ' ';
        ascii &= !(field.data[at] & 0x80);
    }
    return !spaced && (ascii || unicode_is_plain(d->unicode, field));
}

void repair_characters(draft *d)
{
    for (draft_row *row = d->rows; row < d->rows + d->row_count; row++) {
        size_t plain = row->plain ? d->columns.width : 0;
        while (plain < d->columns.width && is_plain(d, row->fields[plain]))
            plain++;
        if (plain == d->columns.width)
            continue;
        for (size_t at = 0; draft_may(d, REPAIR_WHITESPACE) && at < CONLLU_COLUMNS; at++)
            repair_spaces(d, row, (conllu_column)at);
        for (size_t at = 0; draft_may(d, REPAIR_NFC) && at < d->columns.width; at++)
            normalize(d, &row->fields[at], row->line);
    }
    for (size_t i = 0; draft_may(d, REPAIR_NFC) && i < d->comment_count; i++)
        normalize(d, &d->comments[i].text, d->comments[i].line);
}

static bool is_deprel(conllu_span text)
{
    return grammar_deprel(text) == LABEL_FINE;
}

/* Fill in a missing label, or put a UD label in the right case. Any other label stays, since it is
 * somebody's annotation. */
static void repair_label(draft *d, draft_row *row, conllu_column column,
                         bool (*is_valid)(conllu_span), const char *vaguest)
{
    conllu_span field = draft_field(d, row, column);
    if (is_unspecified(field)) {
        if (d->root > 0 && row->kind == ID_NUMBER)
            draft_change(d, REPAIR_LABELS, row, column, span_of(vaguest));
    } else if (has_other_case(field, column == CONLLU_UPOS)) {
        buffer *other = draft_new_text(d);
        add_in_case(other, field, column == CONLLU_UPOS);
        if (is_valid(buffer_span(other)))
            draft_change(d, REPAIR_LABELS, row, column, draft_copy_text(d));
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
                draft_backup_and_change(d, REPAIR_EMPTY, row, column, span_of("_"));
        for (size_t at = 0; at < d->columns.width; at++) {
            if (row->fields[at].size == 0) { /* in a column of CoNLL-U Plus */
                row->fields[at] = span_of("_");
                draft_note(d, REPAIR_EMPTY, row->line, "column %zu is now '_'", at + 1);
            }
        }
    }
}
