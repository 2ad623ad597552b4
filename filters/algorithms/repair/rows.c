/* Cuts a line into fields, where there is only one sensible way, and adds the row to a draft. */
#include "algorithms/repair/draft.h"
#include "algorithms/validate/scan.h"
#include "base/advice.h"

enum { NEIGHBOURS = 20 }; /* how many rows has_whole_row() looks at */

typedef enum { AT_TABS, AT_WIDE_GAPS, AT_GAPS } cutting;

/* How well some fields pass for a row. */
typedef enum { FIT_NONE, FIT_HEADLESS, FIT_GOOD } fit;

/* The size of the separator at the start of `rest`, or 0. A wide gap is anything but one space. */
static size_t separator_size(conllu_span rest, cutting how)
{
    if (how == AT_TABS)
        return rest.data[0] == '\t';
    size_t size = 0;
    while (size < rest.size && is_gap(rest.data[size]))
        size++;
    return how == AT_WIDE_GAPS && size == 1 && rest.data[0] == ' ' ? 0 : size;
}

/* Cut the line into at most `width` fields, padded with "_". Returns how many fields the line has;
 * `surplus` tells whether one past the width has a value. */
static size_t cut(conllu_span line, cutting how, conllu_span *fields, size_t width, bool *surplus)
{
    size_t count = 0;
    *surplus = false;
    if (how != AT_TABS)
        line = unicode_trim(line, SPACE_UNICODE);
    for (size_t at = 0, start = 0; at <= line.size;) {
        size_t gap = at < line.size ? separator_size(span_from(line, at), how) : 1;
        if (gap == 0) {
            at++;
            continue;
        }
        conllu_span field = {line.data + start, at - start};
        if (count < width)
            fields[count] = field;
        else
            *surplus |= !is_unspecified(field);
        count++;
        start = at += gap;
    }
    for (size_t i = count; i < width; i++)
        fields[i] = span_of("_");
    return count;
}

static bool is_number(const draft *d, const draft_row *row, conllu_column column)
{
    return draft_id(d, row, column).shape == ID_NUMBER;
}

/* A wrong cut shows in HEAD or the labels being out of place, or in a space where none may be. */
static fit judge(const draft *d, const draft_row *row)
{
    id_shape kind = grammar_id(draft_field(d, row, CONLLU_ID)).shape;
    for (conllu_column column = CONLLU_FORM; column < CONLLU_MISC; column++) {
        conllu_span field = draft_field(d, row, column);
        if ((column > CONLLU_LEMMA || kind == ID_RANGE) && span_find(field, ' ') < field.size)
            return FIT_NONE;
    }
    if (kind == ID_BAD || is_number(d, row, CONLLU_DEPREL))
        return FIT_NONE;
    if (is_number(d, row, CONLLU_HEAD) || is_negative(draft_field(d, row, CONLLU_HEAD)) ||
        (grammar_is_upos(draft_field(d, row, CONLLU_UPOS)) &&
         grammar_deprel(draft_field(d, row, CONLLU_DEPREL)) == LABEL_FINE))
        return FIT_GOOD;
    bool headless = is_unspecified(draft_field(d, row, CONLLU_HEAD)) &&
                    is_unspecified(draft_field(d, row, CONLLU_DEPREL)) &&
                    !is_number(d, row, CONLLU_FEATS) && !is_number(d, row, CONLLU_DEPS);
    return headless ? FIT_HEADLESS : FIT_NONE;
}

static bool has_whole_row(const draft *d)
{
    conllu_span rest = d->input->text;
    conllu_span line;
    for (int tries = 0; tries < NEIGHBOURS && conllu_take_line(&rest, &line);) {
        if (line_kind_of(&d->columns, line) != LINE_ROW)
            continue;
        if (span_count(line, '\t') + 1 == d->columns.width)
            return true;
        tries++;
    }
    return false;
}

static fit try_cutting(const draft *d, conllu_span line, cutting how, bool declared, draft_row *row)
{
    bool surplus;
    size_t count = cut(line, how, row->fields, d->columns.width, &surplus);
    bool range = grammar_id(draft_field(d, row, CONLLU_ID)).shape == ID_RANGE;
    bool possible = count == d->columns.width || (count == CONLLU_NARROW && !declared);
    /* Between tabs, the last columns may be missing, or there may be too many. */
    if (how == AT_TABS && !declared)
        possible = !surplus && count > (range ? CONLLU_FORM : CONLLU_HEAD);
    fit found = possible ? judge(d, row) : FIT_NONE;
    /* With no HEAD to go by, rows that all have some other width may be in any layout. */
    bool usual = range || count == d->columns.width || count == CONLLU_NARROW || has_whole_row(d) ||
                 grammar_is_upos(draft_field(d, row, CONLLU_UPOS));
    return found == FIT_HEADLESS && !usual ? FIT_NONE : found;
}

static bool is_same_row(const draft *d, const draft_row *a, const draft_row *b)
{
    size_t at = 0;
    while (at < d->columns.width && span_equal(a->fields[at], b->fields[at]))
        at++;
    return at == d->columns.width;
}

/* Try each way of cutting the line, and keep the best in `row`. False if none fits, or two tie. */
static bool recut(draft *d, conllu_span line, bool declared, draft_row *row, draft_row *trial)
{
    fit best = FIT_NONE;
    bool ambiguous = false;
    for (cutting how = AT_TABS; how <= AT_GAPS; how++) {
        fit found = try_cutting(d, line, how, declared, trial);
        if (found == best)
            ambiguous |= !is_same_row(d, row, trial);
        if (found > best) {
            best = found;
            ambiguous = false;
            memcpy(row->fields, trial->fields, d->columns.width * sizeof *row->fields);
        }
    }
    return best != FIT_NONE && !ambiguous;
}

/* A row with a bad ID may still be a word, but a table's header or a line in quotes is none. */
static bool is_row(const draft *d, const draft_row *row)
{
    conllu_span id = draft_field(d, row, CONLLU_ID);
    if (read_id(id).shape != ID_BAD)
        return true;
    return !span_starts(id, "\"") &&
           (is_number(d, row, CONLLU_HEAD) || is_unspecified(draft_field(d, row, CONLLU_HEAD)) ||
            grammar_is_upos(draft_field(d, row, CONLLU_UPOS)));
}

/* Returns how many fields the line has, and stores as many as the row has room for. */
static size_t cut_at_tabs(const draft *d, conllu_span line, draft_row *row)
{
    scanned_line scan;
    scan_line(line, &scan);
    row->plain = !scan.spaced && (scan.ascii || unicode_is_plain(d->unicode, line));
    if (scan.columns != CONLLU_COLUMNS || d->columns.width != CONLLU_COLUMNS)
        return cut(line, AT_TABS, row->fields, d->columns.width, &(bool){false});
    for (size_t at = 0; at < CONLLU_COLUMNS; at++)
        row->fields[at] = span_from(span_before(line, scan.starts[at + 1] - 1), scan.starts[at]);
    return CONLLU_COLUMNS;
}

conllu_status refuse_line(draft *d, uint64_t line, const char *cause)
{
    conllu_span told = d->input->error.line == line && d->input->error.cause.size > 0
                           ? d->input->error.cause
                           : span_of(cause);
    advice other = d->input->columns.size > 0 ? (advice){""} : layout_advice(d->input->text);
    return DRAFT_BLAME(d, line, "%.*s%s", (int)told.size, told.data,
                       other.text[0] ? other.text : "; this cannot be repaired");
}

static draft_row *new_row(draft *d, uint64_t line)
{
    conllu_span *fields = SCRATCH(d->work, conllu_span, d->columns.width);
    if (!fields)
        return NULL;
    d->rows[d->row_count] = (draft_row){.fields = fields, .line = line};
    return &d->rows[d->row_count++];
}

/* At the first row: does the excerpt look like a --layout that moves the usual columns? The layout
 * "extra" only adds columns after them. */
static bool is_in_other_layout(const draft *d)
{
    const char *layout =
        d->row_count == 1 && d->input->columns.size == 0 ? likely_layout(d->input->text) : NULL;
    return layout && strcmp(layout, "extra") != 0;
}

static conllu_status put_columns_right(draft *d, conllu_span text, size_t count, draft_row *row)
{
    draft_row trial = {.fields = SCRATCH(d->work, conllu_span, d->columns.width)};
    if (!trial.fields)
        return CONLLU_NO_MEMORY;
    if (!(d->input->conllx && count == CONLLU_NARROW)) {
        row->plain = false;
        if (is_in_other_layout(d) || !recut(d, text, d->input->columns.size > 0, row, &trial))
            return refuse_line(d, row->line, "the columns of this line cannot be told apart");
    }
    if (!draft_may(d, REPAIR_COLUMNS))
        return draft_refuse(d, REPAIR_COLUMNS, row->line, "the line has the wrong columns");
    draft_note(d, REPAIR_COLUMNS, row->line, "the line now has %d columns between tabs, not %zu",
               d->columns.width, count);
    return CONLLU_OK;
}

conllu_status read_row(draft *d, conllu_span text, uint64_t line)
{
    draft_row *row = new_row(d, line);
    if (!row)
        return CONLLU_NO_MEMORY;
    size_t count = cut_at_tabs(d, text, row);
    conllu_status status =
        count == d->columns.width ? CONLLU_OK : put_columns_right(d, text, count, row);
    return status != CONLLU_OK || is_row(d, row) ? status
                                                 : refuse_line(d, line, "the line has no ID");
}

bool read_space_row(draft *d, conllu_span id, conllu_span rest, uint64_t line)
{
    rest = unicode_trim_start(rest, SPACE_UNICODE);
    size_t count = span_count(rest, '\t') + 1;
    size_t width = count + CONLLU_UPOS < CONLLU_COLUMNS ? CONLLU_NARROW : CONLLU_COLUMNS;
    size_t first = width - count; /* the column that `rest` starts with */
    if (d->columns.position[CONLLU_HEAD] != CONLLU_HEAD || width > d->columns.width ||
        (first != CONLLU_LEMMA && first != CONLLU_UPOS))
        return false;
    draft_row *row = new_row(d, line);
    if (!row)
        return false;
    row->fields[CONLLU_ID] = id;
    row->fields[CONLLU_FORM] = row->fields[CONLLU_LEMMA] = span_of(" ");
    bool surplus;
    cut(rest, AT_TABS, row->fields + first, d->columns.width - first, &surplus);
    bool fits = judge(d, row) != FIT_NONE;
    d->row_count -= !fits;
    return fits;
}
