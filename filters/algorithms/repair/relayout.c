#include "algorithms/repair/relayout.h"

#include "algorithms/repair/lines.h"
#include "algorithms/validate/unicode.h"
#include "base/columns.h"

static void add_misc(buffer *out, const conllu_sentence *sentence, conllu_span row,
                     conllu_span misc)
{
    size_t start = out->size;
    if (!is_unspecified(unicode_trim(misc, SPACE_WIDE)))
        buffer_add(out, unicode_trim(misc, SPACE_WIDE));
    conllu_span value;
    for (size_t position = 0; span_split(&row, '\t', &value); position++) {
        if (is_unspecified(value))
            continue;
        column_heading heading = heading_at(sentence, position);
        if (heading.column != OTHER_COLUMN)
            continue;
        if (out->size > start)
            buffer_add_char(out, '|');
        if (strcmp(heading.name, "_") == 0)
            buffer_printf(out, "COLUMN%zu", position + 1);
        else
            add_for_misc(out, span_of(heading.name));
        buffer_add_char(out, '=');
        add_for_misc(out, value);
    }
    if (out->size == start)
        buffer_add_char(out, '_');
}

static void add_row(buffer *out, const conllu_sentence *sentence, const column_map *columns,
                    conllu_span row)
{
    conllu_span fields[CONLLU_COLUMNS];
    for (conllu_column column = CONLLU_ID; column < CONLLU_COLUMNS; column++)
        fields[column] = span_of("_");
    conllu_span rest = row;
    conllu_span value;
    for (size_t position = 0; span_split(&rest, '\t', &value); position++)
        for (conllu_column column = CONLLU_ID; column < CONLLU_COLUMNS; column++)
            if (columns->positions[column] == position)
                fields[column] = value;
    for (conllu_column column = CONLLU_ID; column < CONLLU_MISC; column++) {
        buffer_add(out, fields[column]);
        buffer_add_char(out, '\t');
    }
    add_misc(out, sentence, row, fields[CONLLU_MISC]);
}

/* The columns change, so "# global.columns" becomes "# former_global.columns". */
static void add_comment(buffer *out, conllu_span comment)
{
    conllu_span key = unicode_trim_start(span_from(comment, 1), SPACE_UNICODE);
    bool declares = span_starts(key, CONLLU_DECLARATION);
    buffer_add_string(out, declares ? "# former_" : "");
    buffer_add(out, declares ? key : comment);
}

bool add_in_usual_layout(buffer *out, const conllu_sentence *sentence)
{
    column_map columns = column_map_of(conllu_sentence_columns(sentence));
    const conllu_error *error = conllu_sentence_error(sentence);
    bool miscounted = error && conllu_sentence_words(sentence) == 0 &&
                      (error->fault == CONLLU_FAULT_LAYOUT || error->fault == CONLLU_FAULT_SPACES);
    for (size_t line = 0; line < conllu_sentence_lines(sentence); line++) {
        conllu_span text = conllu_line_text(sentence, line);
        size_t width = span_count(text, '\t') + 1;
        if (conllu_line_kind(sentence, line) == CONLLU_KIND_COMMENT) {
            add_comment(out, text);
        } else if (width >= columns.width) {
            add_row(out, sentence, &columns, text);
        } else {
            miscounted |= line_kind_of(&columns, text) == LINE_ROW;
            buffer_add(out, text);
        }
        buffer_add_char(out, '\n');
    }
    buffer_add_char(out, '\n');
    return !miscounted;
}
