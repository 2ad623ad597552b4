/* Raw lines: which are blank, comments or words, and where a sentence ends among them. */
#include "internal.h"

static conllu_span after(conllu_span text, size_t count)
{
    return (conllu_span){text.data + count, text.size - count};
}

static bool is_space(char c)
{
    return c == ' ' || c == '\t' || c == '\r';
}

static conllu_span without_leading_space(conllu_span text)
{
    while (text.size > 0 && is_space(text.data[0]))
        text = after(text, 1);
    return text;
}

conllu_span conllu_without_trailing_space(conllu_span line)
{
    while (line.size > 0 && is_space(line.data[line.size - 1]))
        line.size--;
    return line;
}

conllu_span conllu_without_bom(conllu_span line)
{
    while (conllu_starts_with(line, "\xef\xbb\xbf"))
        line = after(line, 3);
    return line;
}

bool conllu_is_blank(conllu_span line)
{
    return without_leading_space(conllu_without_bom(line)).size == 0;
}

size_t conllu_count_fields(conllu_span line)
{
    size_t count = 1;
    for (size_t at = 0; at < line.size; at++)
        count += line.data[at] == '\t';
    return count;
}

bool conllu_take_line(conllu_span *text, conllu_span *line)
{
    const char *end = text->size > 0 ? memchr(text->data, '\n', text->size) : NULL;
    if (!end)
        return false;
    *line = (conllu_span){text->data, (size_t)(end - text->data)};
    *text = after(*text, line->size + 1);
    return true;
}

bool conllu_comment_value(conllu_span line, const char *key, conllu_span *value)
{
    if (!conllu_starts_with(line, "#"))
        return false;
    line = without_leading_space(after(line, 1));
    if (!conllu_starts_with(line, key))
        return false;
    line = without_leading_space(after(line, strlen(key)));
    if (!conllu_starts_with(line, "="))
        return false;
    *value = conllu_without_trailing_space(without_leading_space(after(line, 1)));
    return true;
}

conllu_span conllu_source_field(conllu_span line, const conllu_layout *layout, conllu_column column)
{
    unsigned position = layout->position[column];
    if (position == CONLLU_ABSENT || position < layout->numbered)
        return (conllu_span){line.data, 0};
    for (unsigned skip = position - layout->numbered; skip > 0 && line.size > 0;) {
        skip -= line.data[0] == '\t';
        line = after(line, 1);
    }
    conllu_span field = {line.data, 0};
    while (field.size < line.size && line.data[field.size] != '\t')
        field.size++;
    return field;
}

bool conllu_is_word_with_hash(conllu_span line, const conllu_layout *layout)
{
    conllu_span key = conllu_source_field(line, layout, layout->numbered ? CONLLU_HEAD : CONLLU_ID);
    bool fits = conllu_has_width(layout, conllu_count_fields(line) + layout->numbered);
    bool spaced = conllu_starts_with(line, "# ");
    if (layout->numbered && layout->position[CONLLU_HEAD] == CONLLU_ABSENT)
        return fits && !spaced;
    bool has_key = key.size > 0 && ((key.data[0] >= '0' && key.data[0] <= '9') ||
                                    (layout->numbered && conllu_equals(key, "_")));
    return has_key && (fits || !spaced);
}

/* The ID of a line. A space ends it too, so that sentences typed with spaces stay apart. */
static conllu_span id_of(conllu_span line, const conllu_layout *layout)
{
    line = conllu_source_field(line, layout, CONLLU_ID);
    conllu_span id = {line.data, 0};
    while (id.size < line.size && !is_space(id.data[id.size]))
        id.size++;
    return id;
}

conllu_extent conllu_measure(conllu_span text, conllu_layout *layout)
{
    conllu_extent extent = {0};
    conllu_extent words = {.glued = true}; /* up to the last line that could not open a sentence */
    conllu_span rest = text;
    conllu_span line;
    while (!extent.blank && conllu_take_line(&rest, &line)) {
        extent.size = text.size - rest.size;
        extent.lines++;
        line = conllu_without_bom(line);
        conllu_span names;
        if (conllu_is_blank(line)) {
            extent.blank = true;
        } else if (conllu_comment_value(line, CONLLU_DECLARATION, &names)) {
            if (words.lines > 0)
                return words;
            conllu_layout_declare(layout, names);
        } else if (!conllu_is_comment(line, layout)) {
            conllu_span id = id_of(line, layout);
            if (words.lines > 0 && conllu_equals(id, "1"))
                return words;
            if (!conllu_starts_with(id, "1-") && !conllu_starts_with(id, "0."))
                words = (conllu_extent){extent.size, extent.lines, false, true};
        }
    }
    return extent;
}
