#include "driver/tabulate.h"

#include "base/escape.h"
#include "base/utf8.h"

enum { BATCH_BYTES = 4 << 20, PATIENCE_SECONDS = 2, WIDEST_COLUMN = 200, GUTTER = 2 };

static bool is_number(conllu_span cell)
{
    cell = span_from(cell, span_starts_with_any(cell, "+-"));
    if (!span_take_digits(&cell) || (span_take(&cell, ".") && !span_take_digits(&cell)))
        return false;
    return cell.size == 0;
}

/* Would a spreadsheet take the cell for a formula? It may skip leading spaces, and in East Asia it
 * accepts the full-width signs too. */
static bool is_formula(conllu_span cell)
{
    static const char *const signs[] = {"=", "+", "-", "@", "＝", "＋", "－", "＠"};
    while (span_starts(cell, " "))
        cell = span_from(cell, 1);
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (span_starts(cell, signs[i]))
            return !is_number(cell);
    return false;
}

/* As in RFC 4180. An apostrophe is how a spreadsheet is told that a cell is text. */
static void add_csv_cell(buffer *out, conllu_span cell)
{
    bool formula = is_formula(cell);
    bool quote = formula;
    for (const char *special = "\",; \r"; *special && !quote; special++)
        quote = span_find(cell, *special) < cell.size;
    if (!quote) {
        buffer_add(out, cell);
        return;
    }
    buffer_add_string(out, formula ? "\"'" : "\"");
    for (conllu_span part; span_split(&cell, '"', &part);) {
        buffer_add(out, part);
        buffer_add_string(out, cell.data ? "\"\"" : "\"");
    }
}

/* Take the next line off `rows`, each of which ends with a line break. */
static bool next_row(conllu_span *rows, conllu_span *row)
{
    return rows->size > 0 && span_split(rows, '\n', row);
}

static void add_csv(buffer *out, conllu_span rows)
{
    for (conllu_span row; next_row(&rows, &row);) {
        for (conllu_span cell; span_split(&row, '\t', &cell);) {
            add_csv_cell(out, cell);
            buffer_add_char(out, row.data ? ',' : '\n');
        }
    }
}

/* buffer_add_escaped() has dealt with the control characters. */
static void add_json_string(buffer *out, conllu_span cell)
{
    buffer_add_char(out, '"');
    for (const char *byte = cell.data; byte < cell.data + cell.size; byte++) {
        if (*byte == '"' || *byte == '\\' || *byte == *JSON_BACKSLASH)
            buffer_add_char(out, '\\');
        if (*byte != *JSON_TEXT && *byte != *JSON_BACKSLASH)
            buffer_add_char(out, *byte);
    }
    buffer_add_char(out, '"');
}

static void add_json_row(buffer *out, conllu_span names, conllu_span row)
{
    static const char *const missing[] = {"_", "NA", "inf", "-inf", "nan", "-nan", NULL};
    buffer_add_char(out, '{');
    for (conllu_span name, cell;
         span_split(&names, '\t', &name) && span_split(&row, '\t', &cell);) {
        add_json_string(out, name);
        buffer_add_char(out, ':');
        if (is_number(cell))
            buffer_add(out, cell);
        else if (span_is_any(cell, missing))
            buffer_add_string(out, "null");
        else
            add_json_string(out, cell);
        buffer_add_string(out, row.data ? "," : "}\n");
    }
}

static void add_json(buffer *header, conllu_span rows, buffer *out)
{
    for (conllu_span row; next_row(&rows, &row);) {
        if (row.size == 0)
            header->size = 0;
        else if (header->size == 0)
            buffer_add(header, row);
        else
            add_json_row(out, buffer_span(header), row);
    }
    out->failed |= header->failed;
}

static size_t shortfall(size_t width, conllu_span cell)
{
    size_t own = span_width(cell);
    return width > own ? width - own : 0;
}

static void add_spaces(buffer *out, size_t count)
{
    while (count-- > 0)
        buffer_add_char(out, ' ');
}

/* Returns the number of rows. */
static size_t measure(tabulator *t, conllu_span rows)
{
    size_t count = 0;
    for (conllu_span row; next_row(&rows, &row); count++) {
        conllu_span cell;
        for (size_t i = 0; i < ALIGNED_COLUMNS && span_split(&row, '\t', &cell); i++) {
            size_t width = span_width(cell);
            if (width > t->columns[i].width && width <= WIDEST_COLUMN)
                t->columns[i].width = width;
            if ((count > 0 || t->begun) && !is_number(cell) && !span_is(cell, "NA"))
                t->columns[i].has_text = true;
        }
    }
    return count;
}

/* The first column, which names the rows, and the columns from `from` to before `to`. */
typedef struct {
    size_t from, to;
} panel;

/* As many columns as fit on the screen beside the first. */
static panel panel_at(const tabulator *t, size_t from)
{
    panel p = {from, from};
    for (size_t width = t->columns[0].width; p.to < ALIGNED_COLUMNS; p.to++) {
        width += t->columns[p.to].width > 0 ? t->columns[p.to].width + GUTTER : 0;
        if (t->screen > 0 && width > t->screen)
            break;
    }
    return p;
}

typedef enum { FOLD_NONE, FOLD_PANELS, FOLD_TURNED } folding;

/* How a measured table, with `rows` below its header, is made to fit the screen. A list with text
 * in it, as from conllu-diff, keeps a line for each row. */
static folding folding_of(const tabulator *t, size_t rows)
{
    if (rows == 0 || panel_at(t, 1).to == ALIGNED_COLUMNS)
        return FOLD_NONE;
    folding fold = rows > 1 ? FOLD_PANELS : FOLD_TURNED;
    for (size_t i = 1; rows > 1 && i < ALIGNED_COLUMNS; i++) {
        if (t->columns[i].has_text)
            return FOLD_NONE;
        if (panel_at(t, i).to == i)
            fold = FOLD_TURNED;
    }
    return fold;
}

static void add_panel(const tabulator *t, conllu_span rows, panel p, buffer *out)
{
    for (conllu_span row, cell; next_row(&rows, &row); buffer_add_char(out, '\n')) {
        size_t owed = 0; /* spaces, which are left out at the end of the line */
        for (size_t i = 0; i < p.to && span_split(&row, '\t', &cell); i++) {
            if (i > 0 && i < p.from)
                continue;
            size_t padding = i < ALIGNED_COLUMNS ? shortfall(t->columns[i].width, cell) : 0;
            size_t before = padding > 0 && !t->columns[i].has_text ? padding : 0;
            owed += before;
            if (cell.size > 0) {
                add_spaces(out, owed);
                buffer_add(out, cell);
                owed = 0;
            }
            owed += padding - before + GUTTER;
        }
    }
}

/* Write each row as one line for each column: the column's name, then its value. */
static void add_turned(conllu_span rows, buffer *out)
{
    conllu_span header = span_before(rows, span_find(rows, '\n'));
    size_t width = 0;
    for (conllu_span names = header, name; span_split(&names, '\t', &name);)
        width = span_width(name) > width ? span_width(name) : width;
    rows = span_from(rows, header.size + 1);
    for (conllu_span row; next_row(&rows, &row);) {
        for (conllu_span names = header, name, value;
             span_split(&names, '\t', &name) && span_split(&row, '\t', &value);) {
            buffer_add(out, name);
            add_spaces(out, shortfall(width, name) + GUTTER);
            buffer_add(out, value);
            buffer_add_char(out, '\n');
        }
        buffer_add_string(out, rows.size > 0 ? "\n" : "");
    }
}

static void add_aligned(tabulator *t, conllu_span rows, bool last, buffer *out)
{
    while (rows.size > 0) {
        conllu_span rest = rows;
        conllu_span table = span_before(rows, 0);
        for (conllu_span row; next_row(&rest, &row) && row.size > 0;)
            table.size += row.size + 1;
        bool ended = table.size < rows.size;
        size_t count = measure(t, table);
        bool is_whole = count > 0 && !t->begun && (ended || last);
        folding fold = is_whole ? folding_of(t, count - 1) : FOLD_NONE;
        if (fold == FOLD_NONE)
            add_panel(t, table, (panel){1, SIZE_MAX}, out);
        else if (fold == FOLD_TURNED)
            add_turned(table, out);
        for (panel p = {1, 1}; fold == FOLD_PANELS && p.to < ALIGNED_COLUMNS;) {
            buffer_add_string(out, p.to > 1 ? "\n" : "");
            p = panel_at(t, p.to);
            add_panel(t, table, p, out);
        }
        t->begun = !ended;
        if (ended) {
            buffer_add_char(out, '\n');
            memset(t->columns, 0, sizeof t->columns);
        }
        rows = rest;
    }
}

/* Are the held rows to be written now? Aligned rows wait for a full batch or, on a terminal only,
 * for PATIENCE_SECONDS. A table that may have to be folded waits for its end. */
static bool is_due(const tabulator *t, conllu_span rows)
{
    if (t->form != TABLE_ALIGNED || t->live || t->held.size >= BATCH_BYTES)
        return true;
    if (t->screen == 0 || time(NULL) - t->held_since < PATIENCE_SECONDS)
        return false;
    tabulator measured = *t;
    size_t count = measure(&measured, rows);
    return t->begun || (count > 2 && folding_of(&measured, count - 1) == FOLD_NONE);
}

void tabulate(tabulator *t, conllu_span tsv, bool last, buffer *out)
{
    if (t->held.size == 0)
        t->held_since = time(NULL);
    buffer_add(&t->held, tsv);
    if (last && t->held.size > 0 && !span_ends(buffer_span(&t->held), "\n"))
        buffer_add_char(&t->held, '\n');
    out->failed |= t->held.failed;
    conllu_span rows = buffer_span(&t->held);
    while (rows.size > 0 && !span_ends(rows, "\n"))
        rows.size--;
    if (out->failed || rows.size == 0 || !(last || is_due(t, rows)))
        return;
    if (t->form == TABLE_CSV)
        add_csv(out, rows);
    else if (t->form == TABLE_JSON)
        add_json(&t->header, rows, out);
    else
        add_aligned(t, rows, last, out);
    t->held.size -= rows.size;
    memmove(t->held.data, t->held.data + rows.size, t->held.size);
}
