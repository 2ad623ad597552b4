#include "base/columns.h"

column_heading heading_at(const conllu_sentence *sentence, size_t position)
{
    column_heading heading = {.column = OTHER_COLUMN};
    conllu_span names = conllu_sentence_columns(sentence);
    conllu_span name = span_of("");
    size_t count = 0;
    if (names.size == 0 && conllu_sentence_has_column(sentence, (conllu_column)position)) {
        name = span_of(conllu_column_name((conllu_column)position));
        count = position + 1;
    }
    for (bool named = names.size > 0; named && count <= position && names.data; count++)
        span_split(&names, ' ', &name);
    bool numbered = conllu_sentence_layout(sentence) == CONLLU_LAYOUT_NUMBERED;
    if (count > position) {
        heading.column = column_spelt(name);
        snprintf(heading.name, sizeof heading.name, "%.*s", (int)name.size, name.data);
    } else if (span_is(name, "PRED")) {
        snprintf(heading.name, sizeof heading.name, "APRED%zu", position + 1 - count);
    } else {
        snprintf(heading.name, sizeof heading.name, "COLUMN%zu", position + 1 - numbered);
    }
    return heading;
}
