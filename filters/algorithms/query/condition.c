/* The values of a word's fields, and whether they meet a condition. */
#include "algorithms/query/query.h"
#include "base/number.h"

#include <stdlib.h>

static conllu_span spell(uint32_t number, field_digits *digits)
{
    return (conllu_span){digits->text, (size_t)(put_number(digits->text, number) - digits->text)};
}

/* Of a field that is none of the ten columns. */
static conllu_span other_value(const word_field *field, const field_scope *scope, conllu_id id,
                               field_digits *digits)
{
    const conllu_sentence *sentence = scope->sentence;
    if (field->kind == FIELD_COLUMN || field_is_column(field, sentence))
        return conllu_line_field_at(sentence, conllu_word_line(sentence, id),
                                    conllu_sentence_position(sentence, field->column.name));
    if (field->kind == FIELD_DISTANCE) {
        conllu_id head = scope->heads[id];
        bool is_arc = head > 0 && conllu_sentence_has_tree(sentence);
        return is_arc ? spell(head > id ? head - id : id - head, digits) : span_of("_");
    }
    const uint32_t *all = field->kind == FIELD_DEPTH ? scope->depths : scope->children[field->slot];
    return all ? spell(all[id], digits) : span_of("_");
}

/* This and word_meets are asked of every word, so each loop in this file has them inline. */
__attribute__((always_inline)) inline conllu_span
field_value(const word_field *field, const field_scope *scope, conllu_id id, field_digits *digits)
{
    for (size_t at = 0; at < field->steps.size; at += STEP_SIZE) {
        int step = field->steps.data[at] | ('a' - 'A'); /* each has its own first letter */
        id = step == 'h' ? scope->heads[id] : id + (step == 'n') - (step == 'p');
        if (id == 0 || id > scope->words)
            return span_of("_");
    }
    if (field->column.standard == OTHER_COLUMN)
        return other_value(field, scope, id, digits);
    conllu_span value = conllu_word_field(scope->sentence, id, field->column.standard);
    if (field->item.size > 0)
        value = item_value(value, field->item);
    return value.data ? value : span_of("_");
}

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

__attribute__((always_inline)) inline bool word_meets(const condition *c, const field_scope *scope,
                                                      conllu_id id)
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

bool word_meets_all(const word_query *q, const field_scope *scope, conllu_id id)
{
    for (size_t i = 0; i < q->condition_count; i++)
        if (!word_meets(&q->conditions[i], scope, id))
            return false;
    return true;
}

bool word_meets_any(const word_query *q, const field_scope *scope, conllu_id id)
{
    for (size_t i = 0; i < q->condition_count; i++)
        if (word_meets(&q->conditions[i], scope, id))
            return true;
    return false;
}

bool sentence_meets_all(const word_query *q, const field_scope *scope)
{
    conllu_id id = 1;
    for (size_t i = 0; id > 0 && i < q->condition_count; i++) {
        id = scope->words;
        while (id > 0 && !word_meets(&q->conditions[i], scope, id))
            id--;
    }
    return id > 0;
}
