#include "layout.h"

#include "scan.h"

#include <string.h>

const conllu_layout conllu_standard_layout = {.position = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9},
                                              .width = CONLLU_COLUMNS};
const conllu_layout conllu_narrow_layout = {
    .position = {0, 1, 2, 3, 4, 5, 6, 7, CONLLU_ABSENT, CONLLU_ABSENT}, .width = CONLLU_NARROW};

const char *conllu_column_name(conllu_column column)
{
    static const char names[CONLLU_COLUMNS][8] = {"ID",    "FORM", "LEMMA",  "UPOS", "XPOS",
                                                  "FEATS", "HEAD", "DEPREL", "DEPS", "MISC"};
    return (unsigned)column < CONLLU_COLUMNS ? names[column] : NULL;
}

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

conllu_span conllu_without_mark(conllu_span line)
{
    while (conllu_starts_with(line, "\xef\xbb\xbf"))
        line = after(line, 3);
    return line;
}

bool conllu_is_blank(conllu_span line)
{
    return without_leading_space(conllu_without_mark(line)).size == 0;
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

static const char *add_column(conllu_layout *layout, conllu_span name)
{
    if (layout->width == CONLLU_ABSENT - 1 ||
        layout->names_size + name.size >= sizeof layout->names)
        return "global.columns is longer than 511 bytes";
    for (conllu_column column = CONLLU_ID; column < CONLLU_COLUMNS; column++) {
        if (!conllu_equals(name, conllu_column_name(column)))
            continue;
        if (layout->position[column] != CONLLU_ABSENT)
            return "global.columns names a column twice";
        layout->position[column] = layout->width;
    }
    if (layout->width++ > 0)
        layout->names[layout->names_size++] = ' ';
    memcpy(layout->names + layout->names_size, name.data, name.size);
    layout->names_size += name.size;
    return NULL;
}

static void declare(conllu_layout *layout, conllu_span names)
{
    *layout = (conllu_layout){.width = 0};
    memset(layout->position, CONLLU_ABSENT, sizeof layout->position);
    while (names.size > 0 && !layout->problem) {
        conllu_span name = {names.data, 0};
        while (name.size < names.size && !is_space(name.data[name.size]))
            name.size++;
        layout->problem = add_column(layout, name);
        names = without_leading_space(after(names, name.size));
    }
    if (!layout->problem && layout->position[CONLLU_ID] == CONLLU_ABSENT)
        layout->problem = "global.columns has no column ID";
    /* Declaring the usual ten is the same as declaring nothing. */
    if (!layout->problem && layout->width == CONLLU_COLUMNS &&
        memcmp(layout->position, conllu_standard_layout.position, CONLLU_COLUMNS) == 0)
        *layout = conllu_standard_layout;
}

/* The ID of a line. A space ends it too, so that sentences typed with spaces stay apart. */
static conllu_span id_of(conllu_span line, const conllu_layout *layout)
{
    for (unsigned skip = layout->position[CONLLU_ID]; skip > 0 && line.size > 0;) {
        skip -= line.data[0] == '\t';
        line = after(line, 1);
    }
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
        line = conllu_without_mark(line);
        conllu_span names;
        if (conllu_is_blank(line)) {
            extent.blank = true;
        } else if (conllu_comment_value(line, CONLLU_DECLARATION, &names)) {
            if (words.lines > 0)
                return words;
            declare(layout, names);
        } else if (line.data[0] != '#') {
            conllu_span id = id_of(line, layout);
            if (words.lines > 0 && conllu_equals(id, "1"))
                return words;
            if (!conllu_starts_with(id, "1-") && !conllu_starts_with(id, "0."))
                words = (conllu_extent){extent.size, extent.lines, false, true};
        }
    }
    return extent;
}
