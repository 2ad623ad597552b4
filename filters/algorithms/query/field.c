#include "algorithms/query/field.h"

#include <ctype.h>

static int capital(char letter)
{
    return toupper((unsigned char)letter);
}

/* But for one letter added, left out, changed, or swapped with the next. */
static bool is_slip_for(conllu_span name, conllu_span right)
{
    while (name.size > 0 && right.size > 0 && capital(name.data[0]) == right.data[0]) {
        name = span_from(name, 1);
        right = span_from(right, 1);
    }
    while (name.size > 0 && right.size > 0 &&
           capital(name.data[name.size - 1]) == right.data[right.size - 1]) {
        name.size--;
        right.size--;
    }
    if (name.size == 2 && right.size == 2)
        return capital(name.data[0]) == right.data[1] && capital(name.data[1]) == right.data[0];
    return name.size <= 1 && right.size <= 1;
}

static bool is_name(conllu_span name)
{
    for (size_t at = 0; at < name.size; at++)
        if ((unsigned char)name.data[at] <= ' ' || strchr("=!~&|,.<>", name.data[at]))
            return false;
    return true;
}

bool column_parse(conllu_span name, named_column *column, mistake *why)
{
    bool insists = span_starts(name, ":");
    name = span_from(name, insists);
    *column = (named_column){OTHER_COLUMN, name};
    if (name.size == 0)
        return mistake_is(why, "a column's name is missing");
    if (!is_name(name))
        return mistake_is(why, "'%s' is no column's name", quoted(name).text);
    column->standard = column_named(name);
    if (column->standard != OTHER_COLUMN) {
        column->name = span_of(conllu_column_name(column->standard));
        return true;
    }
    const char *meant = NULL;
    for (conllu_column known = CONLLU_ID; !meant && known < CONLLU_COLUMNS; known++)
        if (is_slip_for(name, span_of(conllu_column_name(known))))
            meant = conllu_column_name(known);
    return !meant || insists ||
           mistake_is(why, "there is no column '%s'; write %s, or :%s if the input declares it",
                      quoted(name).text, meant, quoted(name).text);
}

conllu_status column_require(workspace *work, const named_column *column,
                             const conllu_sentence *sentence)
{
    if (column_position(sentence, column->standard, column->name) != CONLLU_ABSENT)
        return CONLLU_OK;
    const char *hint =
        column->standard == OTHER_COLUMN ? "; an item is named as in FEATS.Case" : "";
    return workspace_refuse(work, workspace_blame(work, 0, "the input has no column '%s'%s",
                                                  quoted(column->name).text, hint));
}

conllu_span field_steps(conllu_span text)
{
    size_t size = 0;
    while (size + STEP_SIZE <= text.size &&
           list_has_any_case(span_of("head. next. prev. self."), ' ',
                             (conllu_span){text.data + size, STEP_SIZE}))
        size += STEP_SIZE;
    return span_before(text, size);
}

bool field_parse(conllu_span text, word_field *field, mistake *why)
{
    *field = (word_field){.steps = field_steps(text)};
    text = span_from(text, field->steps.size);
    if (list_has_any_case(span_of("distance depth"), ' ', text))
        field->kind = text.size == strlen("depth") ? FIELD_DEPTH : FIELD_DISTANCE;
    size_t dot = span_find(text, '.');
    if (!column_parse(span_before(text, dot), &field->column, why))
        return false;
    if (dot == text.size)
        return true;
    field->item = span_from(text, dot + 1);
    if (field->column.standard != CONLLU_FEATS && field->column.standard != CONLLU_MISC)
        return mistake_is(
            why, "'%s' is no field: only head, next, prev, self, FEATS and MISC take a dot",
            quoted(text).text);
    return (field->item.size > 0 && span_find(field->item, ' ') == field->item.size) ||
           mistake_is(why, "'%s' names no item, as FEATS.Case does", quoted(text).text);
}

bool field_is_column(const word_field *field, const conllu_sentence *sentence)
{
    return field->kind != FIELD_CHILDREN &&
           column_position(sentence, field->column.standard, field->column.name) != CONLLU_ABSENT;
}
