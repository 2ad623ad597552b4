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

void value_test_free(value_test *test)
{
    pattern_free(&test->regex);
}

bool value_passes(const value_test *test, conllu_span value)
{
    return test->negated !=
           (test->is_regex ? pattern_matches(&test->regex, value) : span_equal(test->value, value));
}

/* Copy up to the next "&" that no backslash protects, less those backslashes. In a regular
 * expression, two backslashes are a character. */
static conllu_span take_term(conllu_span *rest, char *copy)
{
    size_t size = 0;
    char sign = 0;
    while (rest->size > 0 && rest->data[0] != '&') {
        if (!sign && (rest->data[0] == '=' || rest->data[0] == '~'))
            sign = rest->data[0];
        bool pair = sign == '~' && span_starts(*rest, "\\\\");
        if (pair)
            copy[size++] = '\\';
        *rest = span_from(*rest, pair || span_starts(*rest, "\\&"));
        copy[size++] = rest->data[0];
        *rest = span_from(*rest, 1);
    }
    return (conllu_span){copy, size};
}

static bool parse_term(conllu_span text, condition_term *term, mistake *why)
{
    if (text.size == 0)
        return mistake_is(why, "a term is missing; write \\& for the character &");
    if (!value_test_parse(text, &term->test, why) ||
        !field_parse(term->test.name, &term->field, why))
        return false;
    return term->test.value.size > 0 ||
           mistake_is(why, "'%s' has no value; what is empty or missing is _", quoted(text).text);
}

static bool condition_parse(conllu_span text, condition *c, mistake *why)
{
    size_t most_terms = 1;
    for (size_t at = 0; at < text.size; at++)
        most_terms += text.data[at] == '&';
    c->terms = calloc(most_terms, sizeof *c->terms);
    c->text = malloc(text.size + 1);
    if (!c->terms || !c->text)
        return mistake_is(why, "out of memory");
    for (char *copy = c->text;; text = span_from(text, 1)) {
        conllu_span source = take_term(&text, copy);
        copy += source.size;
        condition_term *term = &c->terms[c->count++];
        if (!parse_term(source, term, why))
            return false;
        c->needs_tree |= field_needs_tree(&term->field);
        if (text.size == 0)
            return true;
    }
}

static void condition_free(condition *c)
{
    for (size_t i = 0; i < c->count; i++)
        value_test_free(&c->terms[i].test);
    free(c->terms);
    free(c->text);
    *c = (condition){0};
}

bool word_meets(const condition *c, const conllu_sentence *sentence, conllu_id id)
{
    for (size_t i = 0; i < c->count; i++)
        if (!value_passes(&c->terms[i].test, field_value(&c->terms[i].field, sentence, id)))
            return false;
    return true;
}

bool conditions_add(condition_list *list, conllu_span text, mistake *why)
{
    if (!RESERVE(list->items, list->capacity, list->count + 1))
        return mistake_is(why, "out of memory");
    condition *added = &list->items[list->count++];
    *added = (condition){0};
    bool fine = condition_parse(text, added, why);
    list->needs_tree |= added->needs_tree;
    return fine;
}

void conditions_free(condition_list *list)
{
    for (size_t i = 0; i < list->count; i++)
        condition_free(&list->items[i]);
    free(list->items);
    *list = (condition_list){0};
}

conllu_status conditions_require(workspace *work, const condition_list *list,
                                 const conllu_sentence *sentence)
{
    conllu_status status = CONLLU_OK;
    for (size_t i = 0; i < list->count; i++)
        for (size_t term = 0; status == CONLLU_OK && term < list->items[i].count; term++)
            status = field_require(work, &list->items[i].terms[term].field, sentence);
    return status;
}
