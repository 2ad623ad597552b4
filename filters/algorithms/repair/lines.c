#include "algorithms/repair/lines.h"

#include "algorithms/validate/unicode.h"
#include "base/utf8.h"

#include <ctype.h>

conllu_layout layout_named(conllu_span names)
{
    conllu_layout layout = conllu_standard_layout;
    if (names.size > 0)
        conllu_layout_declare(&layout, names);
    return layout;
}

node_id read_id(conllu_span field)
{
    node_id id = grammar_id(field);
    if (id.shape == ID_BAD)
        id = grammar_id(unicode_trim(field, SPACE_WIDE));
    if (id.shape == ID_DECIMAL && id.minor == 0) /* a spreadsheet writes 3.0 for 3 */
        id.shape = ID_NUMBER;
    return id;
}

bool is_negative(conllu_span field)
{
    return span_starts(field, "-") && read_id(span_from(field, 1)).shape == ID_NUMBER;
}

bool is_root_label(conllu_span deprel)
{
    conllu_span root = span_of("root");
    return deprel.size >= root.size && (deprel.data[0] | ' ') == 'r' &&
           grammar_compare_folded(span_before(deprel, root.size), root) == 0 &&
           (deprel.size == root.size || !isalpha((unsigned char)deprel.data[root.size]));
}

static bool is_any_separator(char byte)
{
    return is_gap(byte) || is_one_of(byte, ",;\"");
}

static inline bool take_item(conllu_span *rest, bool (*separates)(char), conllu_span *item)
{
    while (rest->size > 0 && separates(rest->data[0]))
        *rest = span_from(*rest, 1);
    size_t size = 0;
    while (size < rest->size && !separates(rest->data[size]))
        size++;
    *item = span_before(*rest, size);
    *rest = span_from(*rest, size);
    return size > 0;
}

conllu_span line_field(const conllu_layout *columns, conllu_span row, conllu_column column)
{
    size_t position = columns->position[column];
    conllu_span field = {row.data, 0};
    if (position >= columns->width)
        return field;
    conllu_span rest = row;
    for (size_t skip = position; skip > 0;)
        skip = span_split(&rest, '\t', &field) ? skip - 1 : 0;
    for (size_t skip = rest.data ? 0 : position; skip > 0; skip--)
        take_item(&row, is_gap, &field);
    take_item(rest.data ? &rest : &row, is_gap, &field);
    return field;
}

/* A line that starts with a digit is a row if it has a tab. Other lines need several tabs, since
 * prose may hold one or two. */
static bool is_row_with_tabs(const conllu_layout *columns, conllu_span line, char first)
{
    enum { MOST_IN_PROSE = 2 };
    if (columns->width < CONLLU_NARROW || (first >= '0' && first <= '9'))
        return span_find(line, '\t') < line.size;
    return span_count(line, '\t') > MOST_IN_PROSE;
}

/* A line with spaces or commas for tabs is a row if it has an ID, and also either a "_" or else a
 * tag and a HEAD in just the right number of columns. */
static bool is_row_without_tabs(const conllu_layout *columns, conllu_span line)
{
    const uint8_t *at = columns->position;
    size_t count = 0;
    bool gapped = at[CONLLU_HEAD] >= columns->width;
    bool fits = true;
    for (conllu_span item; take_item(&line, is_any_separator, &item); count++) {
        id_shape shape = read_id(item).shape;
        if (count == at[CONLLU_ID] && shape == ID_BAD)
            return false;
        gapped |= span_is(item, "_");
        fits &= count != at[CONLLU_UPOS] || (item.data[0] >= 'A' && item.data[0] <= 'Z');
        fits &= count != at[CONLLU_HEAD] || shape == ID_NUMBER || is_negative(item);
    }
    size_t least = columns->width < CONLLU_NARROW ? columns->width : CONLLU_NARROW;
    return gapped ? count >= least : fits && (count == least || count == columns->width);
}

/* Where ID is not first, a word may start with "#". Unlike conllu_is_word_with_hash(), this allows
 * for spaces around the ID. */
static bool is_word_with_hash(const conllu_layout *columns, conllu_span line)
{
    size_t tabs = span_count(line, '\t');
    conllu_span id = line_field(columns, line, CONLLU_ID);
    return tabs >= columns->position[CONLLU_ID] && id.size > 0 && id.data[0] >= '0' &&
           id.data[0] <= '9' && (tabs + 1 == columns->width || !span_starts(line, "# "));
}

line_kind line_kind_of(const conllu_layout *columns, conllu_span line)
{
    bool id_first = columns->position[CONLLU_ID] == 0;
    if (span_starts(line, "#"))
        return !id_first && is_word_with_hash(columns, line) ? LINE_ROW : LINE_COMMENT;
    conllu_span bare = unicode_trim_start(line, SPACE_UNICODE);
    if (bare.size == 0)
        return LINE_BLANK;
    if (is_row_with_tabs(columns, line, bare.data[0]) || is_row_without_tabs(columns, bare))
        return LINE_ROW;
    if (bare.data[0] == '#')
        return LINE_COMMENT;
    bare = unicode_trim_end(bare, SPACE_UNICODE);
    if (bare.size > 2 && bare.data[0] == '<' && span_ends(bare, ">") &&
        (isalpha((unsigned char)bare.data[1]) || is_one_of(bare.data[1], "/?!")))
        return bare.data[1] == '/' ? LINE_CLOSING_TAG : LINE_OPENING_TAG;
    return grammar_id(bare).shape == ID_NUMBER ? LINE_NUMBER : LINE_PROSE;
}

bool comment_has_key(conllu_span comment, const char *key, conllu_span *value)
{
    conllu_span rest = unicode_trim_start(span_from(comment, 1), SPACE_UNICODE);
    if (!span_starts(rest, key))
        return false;
    rest = unicode_trim_start(span_from(rest, strlen(key)), SPACE_UNICODE);
    *value = unicode_trim(span_from(rest, rest.size > 0), SPACE_UNICODE);
    return span_starts(rest, "=");
}

void add_for_misc(buffer *out, conllu_span text)
{
    while (text.size > 0) {
        char byte = text.data[0];
        if (byte == ' ' || byte == '\t' || byte == '|' || byte == '\\')
            buffer_add_string(out, byte == ' '    ? "\\s"
                                   : byte == '\t' ? "\\t"
                                   : byte == '|'  ? "\\p"
                                                  : "\\\\");
        else if (!unicode_space(text, SPACE_WIDE))
            buffer_add_char(out, byte);
        else {
            buffer_printf(out, "\\u%04X", (unsigned)utf8_take(&text));
            continue;
        }
        text = span_from(text, 1);
    }
}
