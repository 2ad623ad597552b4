#include "algorithms/query/condition.h"

#include <stdlib.h>

bool value_test_parse(conllu_span text, value_test *test, mistake *why)
{
    size_t sign = span_find(span_before(text, span_find(text, '=')), '~');
    if (sign == text.size)
        return mistake_is(why, "'%s' has none of =, !=, ~ and !~", quoted(text).text);
    test->negated = span_ends(span_before(text, sign), "!");
    test->is_regex = text.data[sign] == '~';
    test->name = span_before(text, sign - test->negated);
    test->value = span_from(text, sign + 1);
    if (test->name.size == 0)
        return mistake_is(why, "'%s' has no name before its %c", quoted(text).text,
                          text.data[sign]);
    return !test->is_regex || pattern_compile(&test->regex, test->value, why);
}

bool value_to_number(conllu_span value, long double *number)
{
    uint64_t whole;
    if (span_to_number(value, &whole)) {
        *number = (long double)whole;
        return true;
    }
    char text[400];
    if (value.size == 0 || value.size >= sizeof text)
        return false;
    memcpy(text, value.data, value.size);
    text[value.size] = '\0';
    /* Alone, strtold would also take the words "nan" and "infinity". */
    char *end = text;
    if (strspn(text, "0123456789+-.eE") == value.size)
        *number = strtold(text, &end);
    return end == text + value.size;
}

static bool field_to_number(const word_field *field, const field_scope *scope, conllu_id id,
                            long double *number)
{
    field_digits digits;
    *number = field->number;
    return field->kind == FIELD_NUMBER ||
           value_to_number(field_value(field, scope, id, &digits), number);
}

bool term_has_text(const condition_term *term, const conllu_sentence *sentence)
{
    const word_field *right = &term->right;
    return term->kind == TERM_TEXT ||
           (term->kind == TERM_FIELD && right->kind == FIELD_COLUMN &&
            right->column.standard == OTHER_COLUMN && !field_is_column(right, sentence));
}

/* Kept out of word_meets, which then stays quick for the usual terms, those with text. */
__attribute__((noinline)) static bool term_holds(const condition_term *term,
                                                 const field_scope *scope, conllu_id id)
{
    if (term->kind == TERM_LESS || term->kind == TERM_GREATER) {
        long double left;
        long double right;
        return field_to_number(&term->left, scope, id, &left) &&
               field_to_number(&term->right, scope, id, &right) &&
               (term->kind == TERM_LESS ? left < right : left > right);
    }
    field_digits digits[2];
    conllu_span value = field_value(&term->left, scope, id, &digits[0]);
    if (term_has_text(term, scope->sentence))
        return value_passes(&term->test, value);
    return term->test.negated !=
           span_equal(value, field_value(&term->right, scope, id, &digits[1]));
}

bool word_meets(const condition *c, const field_scope *scope, conllu_id id)
{
    field_digits digits;
    const condition_term *term = c->terms;
    for (size_t left = c->count; left > 0; left--, term++)
        if (term->kind == TERM_TEXT
                ? !value_passes(&term->test, field_value(&term->left, scope, id, &digits))
                : !term_holds(term, scope, id))
            return false;
    return true;
}
