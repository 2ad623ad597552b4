#include "algorithms/validate/rearrange.h"

#include "internal.h"

static void add_word(buffer *text, conllu_span line, const conllu_layout *layout, size_t id)
{
    for (conllu_column column = CONLLU_ID; column < CONLLU_COLUMNS; column++) {
        buffer_add_string(text, column > CONLLU_ID ? "\t" : "");
        if (column == CONLLU_ID && layout->numbered)
            buffer_add_number(text, id);
        else if (layout->position[column] == CONLLU_ABSENT)
            buffer_add_char(text, '_');
        else
            buffer_add(text, conllu_source_field(line, layout, column));
    }
}

conllu_span in_usual_columns(buffer *text, const conllu_sentence *paragraph)
{
    const conllu_layout *layout = conllu_layout_of(paragraph);
    conllu_span rest = conllu_sentence_source(paragraph);
    if (!layout->given)
        return rest;
    text->size = 0;
    size_t id = 0;
    for (conllu_span whole, names; span_split(&rest, '\n', &whole);) {
        conllu_span line = span_before(whole, whole.size - span_ends(whole, "\r"));
        conllu_span bare = conllu_without_bom(line);
        buffer_add(text, span_before(line, line.size - bare.size));
        bool word = !conllu_is_blank(bare) && !conllu_is_comment(bare, layout);
        id += word;
        if (word && conllu_has_width(layout, conllu_count_fields(bare) + layout->numbered))
            add_word(text, bare, layout, id);
        else if (conllu_comment_value(bare, CONLLU_DECLARATION, &names))
            buffer_add_string(text, "# (the columns are given)");
        else
            buffer_add(text, bare);
        buffer_add(text, span_from(whole, line.size));
        buffer_add_string(text, rest.data ? "\n" : "");
    }
    buffer_reserve(text, CONLLU_PADDING);
    return buffer_span(text);
}
