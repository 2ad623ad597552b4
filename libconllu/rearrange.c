/* A paragraph in another layout, as ordinary CoNLL-U, for a command that judges the bytes. */
#include "diagnose.h"
#include "parse.h"

static bool add(conllu_text *text, conllu_span more)
{
    return conllu_text_append(text, more.data, more.size);
}

static bool add_word(conllu_text *text, conllu_span line, const conllu_layout *layout, size_t id)
{
    char digits[CONLLU_MOST_DIGITS];
    bool fine = true;
    for (conllu_column column = CONLLU_ID; column < CONLLU_COLUMNS && fine; column++) {
        conllu_span field = conllu_source_field(line, layout, column);
        if (column == CONLLU_ID && layout->numbered)
            field = (conllu_span){digits, (size_t)(conllu_put_number(digits, id) - digits)};
        if (layout->position[column] == CONLLU_ABSENT)
            field = (conllu_span){"_", 1};
        fine = add(text, (conllu_span){"\t", column > CONLLU_ID}) && add(text, field);
    }
    return fine;
}

conllu_status conllu_rearrange(conllu_sentence *sentence, const conllu_layout *layout)
{
    static const char overridden[] = "# (the columns are given)";
    conllu_text *text = &sentence->own_source;
    conllu_span rest = sentence->source;
    text->size = 0;
    for (size_t id = 0; rest.size > 0;) {
        conllu_span line = rest;
        if (!conllu_take_line(&rest, &line))
            rest = (conllu_span){rest.data + rest.size, 0};
        line.size -= line.size > 0 && line.data[line.size - 1] == '\r';
        conllu_span end = {line.data + line.size, (size_t)(rest.data - line.data) - line.size};
        conllu_span bare = conllu_without_mark(line);
        conllu_span names;
        bool fine = add(text, (conllu_span){line.data, line.size - bare.size});
        bool word = !conllu_is_blank(bare) && !conllu_is_comment(bare, layout);
        id += word;
        if (word && conllu_has_width(layout, conllu_count_fields(bare) + layout->numbered))
            fine = fine && add_word(text, bare, layout, id);
        else if (conllu_comment_value(bare, CONLLU_DECLARATION, &names))
            fine = fine && add(text, (conllu_span){overridden, sizeof overridden - 1});
        else
            fine = fine && add(text, bare);
        if (!fine || !add(text, end))
            return conllu_blame_memory(sentence);
    }
    sentence->source = (conllu_span){text->data, text->size};
    return CONLLU_OK;
}
