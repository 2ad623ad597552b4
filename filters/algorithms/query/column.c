#include "algorithms/query/column.h"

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
