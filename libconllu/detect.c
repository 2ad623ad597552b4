#include "detect.h"

#include "number.h"

enum { MOST_OTHER_BYTES = 1 << 20, ENOUGH_WORDS = 4096, SAMPLE_LINES = 8, WIDE = 16 };

static bool is_like_id(conllu_span field)
{
    return field.size > 0 && field.size < 24 && field.data[0] >= '0' && field.data[0] <= '9';
}

/* How well a line fits a layout: 2 if it has a number for HEAD, 1 if "_" or nothing, else 0. */
static unsigned fit(conllu_span line, const conllu_layout *layout)
{
    size_t width = conllu_count_fields(conllu_without_trailing_space(line)) + layout->numbered;
    if (layout->names_size == 0 && width == CONLLU_NARROW)
        layout = &conllu_narrow_layout;
    if (layout->problem || !conllu_has_width(layout, width) ||
        (!layout->numbered && !is_like_id(conllu_source_field(line, layout, CONLLU_ID))))
        return 0;
    conllu_span head = conllu_source_field(line, layout, CONLLU_HEAD);
    if (conllu_number(head) != CONLLU_NOT_A_NUMBER)
        return 2;
    return head.size == 0 || conllu_equals(head, "_");
}

/* A word typed with spaces for tabs: it has an ID first, and a head in the seventh place. */
static bool is_typed_word(conllu_span line)
{
    size_t count = 0;
    for (size_t at = 0; at < line.size; at++) {
        char byte = line.data[at];
        if (byte == ' ' || byte == '\t' ||
            (at > 0 && line.data[at - 1] != ' ' && line.data[at - 1] != '\t'))
            continue;
        bool digit = byte >= '0' && byte <= '9';
        if (++count == 1 && !digit)
            return false;
        if (count == CONLLU_HEAD + 1)
            return digit || byte == '_';
    }
    return false;
}

static bool is_like_word(conllu_span line, const conllu_layout *layout, bool whole)
{
    size_t width = conllu_count_fields(line) + layout->numbered;
    if (layout->names_size > 0)
        return !whole ? width > 1U + layout->numbered
                      : conllu_has_width(layout, width) || fit(line, layout) > 0;
    return (is_like_id(conllu_source_field(line, layout, CONLLU_ID)) &&
            width >= (whole ? CONLLU_NARROW : 2)) ||
           is_typed_word(line);
}

void conllu_sample_add(conllu_sample *sample, conllu_span text, conllu_layout *layout)
{
    sample->evidence = 0;
    for (conllu_span rest = text, line, names; rest.size > 0;) {
        size_t start = text.size - rest.size;
        bool whole = conllu_take_line(&rest, &line);
        if (!whole) {
            line = rest;
            rest.size = 0;
        }
        line = conllu_without_bom(line);
        if (whole && conllu_comment_value(line, CONLLU_DECLARATION, &names))
            conllu_layout_declare(layout, names);
        if (conllu_is_blank(line) || conllu_is_comment(line, layout))
            continue;
        sample->lines += 1 + conllu_count_fields(line) / WIDE;
        bool word = is_like_word(line, layout, whole);
        *(word ? &sample->word_bytes : &sample->other_bytes) += line.size + 1;
        if (!word && sample->evidence == 0 && (whole || line.size > CONLLU_EXCERPT))
            sample->evidence = start + CONLLU_EXCERPT;
    }
}

bool conllu_sample_is_foreign(const conllu_sample *sample)
{
    return sample->evidence > 0 && sample->other_bytes >= MOST_OTHER_BYTES &&
           sample->other_bytes / 4 > sample->word_bytes;
}

bool conllu_sample_is_treebank(const conllu_sample *sample)
{
    return sample->word_bytes >= ENOUGH_WORDS && sample->word_bytes > sample->other_bytes;
}

bool conllu_fits_better(conllu_span text, conllu_layout *own, const conllu_layout *given)
{
    unsigned lines = 0;
    unsigned own_fit = 0;
    unsigned given_fit = 0;
    bool misfit = false;
    for (conllu_span line, names; lines < SAMPLE_LINES && conllu_take_line(&text, &line);) {
        line = conllu_without_bom(line);
        if (conllu_is_blank(line) && lines > 0)
            break;
        if (lines == 0 && conllu_comment_value(line, CONLLU_DECLARATION, &names))
            conllu_layout_declare(own, names);
        if (conllu_is_blank(line) || conllu_is_comment(line, given))
            continue;
        lines++;
        own_fit += fit(line, own);
        given_fit += fit(line, given);
        misfit |= fit(line, given) == 0 && fit(line, own) > 0;
    }
    return misfit && own_fit > given_fit;
}
