#include "algorithms/query/field.h"

#include <strings.h>

#define HEAD_STEP "head."

bool field_parse(conllu_span text, word_field *field, mistake *why)
{
    *field = (word_field){0};
    size_t step = strlen(HEAD_STEP);
    for (; text.size >= step && strncasecmp(text.data, HEAD_STEP, step) == 0; field->climbs++)
        text = span_from(text, step);
    size_t dot = span_find(text, '.');
    if (!column_parse(span_before(text, dot), &field->column, why))
        return false;
    if (dot == text.size)
        return true;
    field->item = span_from(text, dot + 1);
    if (field->column.standard != CONLLU_FEATS && field->column.standard != CONLLU_MISC)
        return mistake_is(why, "'%s' is no field: only head, FEATS and MISC take a dot",
                          quoted(text).text);
    return (field->item.size > 0 && span_find(field->item, ' ') == field->item.size) ||
           mistake_is(why, "'%s' names no item, as FEATS.Case does", quoted(text).text);
}

conllu_status field_require(workspace *work, const word_field *field,
                            const conllu_sentence *sentence)
{
    if (field->climbs > 0 && !conllu_sentence_has_column(sentence, CONLLU_HEAD))
        return column_require(work, &(named_column){CONLLU_HEAD, span_of("HEAD")}, sentence);
    return column_require(work, &field->column, sentence);
}

bool field_needs_tree(const word_field *field)
{
    return field->climbs > 0;
}

static conllu_span item_value(conllu_span list, conllu_span name)
{
    for (conllu_span item; span_split(&list, '|', &item);)
        if (item.size > name.size && item.data[name.size] == '=' &&
            span_equal(span_before(item, name.size), name))
            return span_from(item, name.size + 1);
    return span_of("_");
}

conllu_span field_value(const word_field *field, const conllu_sentence *sentence, conllu_id id)
{
    for (size_t climbed = 0; climbed < field->climbs; climbed++) {
        id = conllu_sentence_heads(sentence)[id];
        if (id == 0 || id == CONLLU_NO_HEAD)
            return span_of("_");
    }
    conllu_span value =
        field->column.standard != OTHER_COLUMN
            ? conllu_word_field(sentence, id, field->column.standard)
            : conllu_line_field_at(sentence, conllu_word_line(sentence, id),
                                   conllu_sentence_position(sentence, field->column.name));
    return field->item.size > 0 ? item_value(value, field->item) : value;
}
