#include "algorithms/validate/rearrange.h"

conllu_span add_fields_before_misc(buffer *out, conllu_span row, const conllu_layout *layout)
{
    conllu_span fields[CONLLU_ABSENT + 1];
    fields[0] = span_of("");
    fields[CONLLU_ABSENT] = span_of("_");
    for (size_t position = layout->numbered; position < layout->width; position++)
        span_split(&row, '\t', &fields[position]);
    for (conllu_column column = CONLLU_ID; column < CONLLU_MISC; column++) {
        buffer_add(out, fields[layout->position[column]]);
        buffer_add_char(out, '\t');
    }
    return fields[layout->position[CONLLU_MISC]];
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
        bool fits = word && conllu_has_width(layout, conllu_count_fields(bare) + layout->numbered);
        if (fits && layout->numbered)
            buffer_add_number(text, id);
        if (fits)
            buffer_add(text, add_fields_before_misc(text, bare, layout));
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
