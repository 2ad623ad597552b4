/* Reading conditions and lists of fields, as conllu-select(1) has them:
 *
 *     condition = term {"&" term}
 *     term      = field ("=" | "!=") (value | step field) | field ("~" | "!~") regex
 *               | (field | number) ("<" | ">") (field | number)
 *     field     = {step} (column ["." item] | "distance" | "depth" | "children(" [condition] ")")
 */
#include "algorithms/query/query.h"
#include "algorithms/tree/tags.h"

#include <stdlib.h>
#include <strings.h>

#define CHILDREN "children("

typedef struct {
    word_query *query;
    conllu_span rest;
    char *copy;       /* room for all of `rest`, to which names and values are copied */
    unsigned nesting; /* how many children( are open */
    mistake *why;
} parser;

static bool read_condition(parser *p, condition *c);

static bool starts_children(conllu_span text)
{
    text = span_from(text, field_steps(text).size);
    return text.size >= strlen(CHILDREN) && strncasecmp(text.data, CHILDREN, strlen(CHILDREN)) == 0;
}

/* Copy up to one of `ends`, or to the ")" that closes a children(. A backslash protects "&", and in
 * a children() a parenthesis. A regex keeps its own backslashes, and the parentheses in its [ ]. */
static conllu_span take_text(parser *p, const char *ends, bool is_regex)
{
    char *start = p->copy;
    size_t open = 0;
    const char *members = NULL; /* after "[" or "[^" */
    while (p->rest.size > 0 && !span_starts_with_any(p->rest, ends)) {
        char byte = p->rest.data[0];
        conllu_span after = span_from(p->rest, 1);
        if (byte == ')' && !members && open == 0 && p->nesting > 0)
            break;
        if (byte == '\\' &&
            span_starts_with_any(after, p->nesting > 0 && !is_regex ? "&()" : "&")) {
            p->rest = after;
        } else if (byte == '\\' && is_regex &&
                   span_starts_with_any(after, members ? "\\" : "\\()[")) {
            *p->copy++ = byte;
            p->rest = after;
        } else if (members) {
            bool ends_class =
                p->copy - members > 2 && p->copy[-1] == ':' &&
                span_contains((conllu_span){members, (size_t)(p->copy - members)}, span_of("[:"));
            members = byte == ']' && p->copy > members && !ends_class ? NULL : members;
        } else if (byte == '[' && is_regex) {
            members = p->copy + 1 + span_starts(after, "^");
        } else if (byte == '(' || (byte == ')' && open > 0)) {
            open = byte == '(' ? open + 1 : open - 1;
        }
        *p->copy++ = p->rest.data[0];
        p->rest = span_from(p->rest, 1);
    }
    return (conllu_span){start, (size_t)(p->copy - start)};
}

/* NOLINTBEGIN(misc-no-recursion): only children() recurses, at most MOST_CHILDREN_FIELDS deep. */
static bool read_children(parser *p, word_field *field)
{
    word_query *q = p->query;
    if (q->children_count == MOST_CHILDREN_FIELDS)
        return mistake_is(p->why, "there are more than %d children(), nested or not",
                          MOST_CHILDREN_FIELDS);
    *field = (word_field){FIELD_CHILDREN, field_steps(p->rest), .column.standard = OTHER_COLUMN,
                          .slot = q->children_count++};
    p->rest = span_from(p->rest, field->steps.size + strlen(CHILDREN));
    p->nesting++;
    if (p->rest.size > 0 && p->rest.data[0] != ')' && !read_condition(p, &q->children[field->slot]))
        return false;
    p->nesting--;
    return span_take(&p->rest, ")") ||
           mistake_is(p->why, "a 'children(' is not closed; in it, write \\( for the character (");
}

/* The "<" in "MISC.a<b=c" is part of the item's name. */
static const char *name_ends(const parser *p)
{
    conllu_span term = p->rest;
    while (term.size > 0 && !span_starts_with_any(term, p->nesting > 0 ? "=~&)" : "=~&") &&
           !(span_starts_with_any(term, "<>") && starts_children(span_from(term, 1))))
        term = span_from(term, span_starts(term, "\\&") ? 2 : 1);
    return span_starts_with_any(term, "=~") ? "&=~" : "&=~<>";
}

static bool parse_number_or_field(const parser *p, conllu_span text, word_field *field)
{
    if (text.size == 0)
        return mistake_is(p->why, "< and > need a number or a field on each side");
    field->kind = FIELD_NUMBER;
    return value_to_number(text, &field->number) || field_parse(text, field, p->why);
}

/* A slip selects nothing, and is then hinted at. After "!=" or in a children() it may select too
 * much instead, so one that is `sure` is warned of at once. */
static void note_slip(const parser *p, condition_term *term, const mistake *advice, bool sure)
{
    if (sure && (term->test.negated || p->nesting > 0))
        term->warning = *advice;
    else if (!term->test.negated && !p->query->hint.text[0])
        mistake_is(&p->query->hint, "; %s", advice->text);
}

static void look_for_slip(const parser *p, condition_term *term)
{
    conllu_span value = term->test.value;
    const word_field *left = &term->left;
    conllu_column column = left->item.size > 0 ? OTHER_COLUMN : left->column.standard;
    bool is_list = column == CONLLU_FEATS || column == CONLLU_DEPS || column == CONLLU_MISC;
    quotation text = quoted(value);
    mistake advice;
    word_field right;
    if (field_steps(value).size > 0) {
        mistake_is(&advice, "'%s' is no field of this input, so it is text; \\%s says so",
                   text.text, text.text);
        note_slip(p, term, &advice, true);
    } else if (starts_children(value) ||
               (field_parse(value, &right, &advice) &&
                (right.kind != FIELD_COLUMN || right.column.standard != OTHER_COLUMN))) {
        mistake_is(&advice, "'%s' is text here; for the field, write self.%s", text.text,
                   text.text);
        note_slip(p, term, &advice, column_spelt(span_until(value, ".")) != OTHER_COLUMN);
    } else if (value.size > 2 && span_find(value, '|') < value.size && !is_list) {
        mistake_is(&advice, "'%s' is one value here; for either, write %s~^(%s)$", text.text,
                   term->test.negated ? "!" : "", text.text);
        note_slip(p, term, &advice, column == CONLLU_UPOS || column == CONLLU_DEPREL);
    } else if (value.size > 1 && (span_starts(value, "=") || span_ends(value, " "))) {
        mistake_is(&advice, "the value is '%s': write a single =, and no spaces", text.text);
        note_slip(p, term, &advice, column == CONLLU_UPOS || column == CONLLU_DEPREL);
    }
    for (const char *const *tag = ud_tags; column == CONLLU_UPOS && *tag; tag++) {
        if (strcasecmp(text.text, *tag) == 0 && !span_is(value, *tag)) {
            mistake_is(&advice, "'%s' is not the tag %s, as letter case counts", text.text, *tag);
            note_slip(p, term, &advice, true);
        }
    }
}

/* What follows =, !=, ~ or !~. */
static bool read_value(parser *p, condition_term *term, conllu_span source)
{
    value_test *test = &term->test;
    if (!test->is_regex && field_steps(p->rest).size > 0 && starts_children(p->rest)) {
        term->kind = TERM_FIELD;
        return read_children(p, &term->right);
    }
    test->value = take_text(p, "&", test->is_regex);
    if (test->value.size == 0)
        return mistake_is(p->why, "'%s' has no value; what is empty or missing is _",
                          quoted(span_before(source, source.size - p->rest.size)).text);
    if (test->is_regex)
        return pattern_compile(&test->regex, test->value, p->why);
    if (span_starts(test->value, "\\") && field_steps(span_from(test->value, 1)).size > 0) {
        test->value = span_from(test->value, 1);
        return true;
    }
    mistake ignored;
    if (field_steps(test->value).size > 0 && field_parse(test->value, &term->right, &ignored))
        term->kind = TERM_FIELD;
    const word_field *right = &term->right;
    if (term->kind == TERM_TEXT ||
        (right->kind == FIELD_COLUMN && right->column.standard == OTHER_COLUMN))
        look_for_slip(p, term);
    return true;
}

static bool read_term(parser *p, condition_term *term)
{
    conllu_span source = p->rest;
    bool counts = starts_children(source);
    if (counts && !read_children(p, &term->left))
        return false;
    conllu_span name = take_text(p, name_ends(p), false);
    quotation so_far = quoted(span_before(source, source.size - p->rest.size));
    if (p->rest.size == source.size && !span_starts_with_any(p->rest, "=~<>"))
        return mistake_is(p->why, "a term is missing; write \\& for the character &");
    term->test.negated = span_ends(name, "!") && span_starts_with_any(p->rest, "=~");
    name.size -= term->test.negated;
    if (span_ends(name, "<") || span_ends(name, ">")) {
        if (counts || !field_parse(name, &term->left, p->why))
            return mistake_is(p->why, "there is no <= or >=; for 3 or more, write >2");
        mistake_is(&p->query->hint, "; there is no <= or >=; for 3 or more, write >2");
    }
    if (!span_starts_with_any(p->rest, "=~<>") || (counts && name.size > 0))
        return mistake_is(p->why, "'%s' needs one of =, !=, ~, !~, < and > after the field",
                          so_far.text);
    char sign = p->rest.data[0];
    p->rest = span_from(p->rest, 1);
    if (sign == '<' || sign == '>') {
        term->kind = sign == '<' ? TERM_LESS : TERM_GREATER;
        return (counts || parse_number_or_field(p, name, &term->left)) &&
               (starts_children(p->rest)
                    ? read_children(p, &term->right)
                    : parse_number_or_field(p, take_text(p, "&", false), &term->right));
    }
    if (!counts && name.size == 0)
        return mistake_is(p->why, "'%s' has no name before its %c", quoted(source).text, sign);
    term->test.is_regex = sign == '~';
    return (counts || field_parse(name, &term->left, p->why)) && read_value(p, term, source);
}

static bool read_condition(parser *p, condition *c)
{
    if (!(c->text = p->copy = malloc(p->rest.size + 1)))
        return mistake_is(p->why, "out of memory");
    do {
        if (!RESERVE(c->terms, c->capacity, c->count + 1))
            return mistake_is(p->why, "out of memory");
        c->terms[c->count] = (condition_term){.kind = TERM_TEXT};
        if (!read_term(p, &c->terms[c->count++]))
            return false;
    } while (span_take(&p->rest, "&"));
    return true;
}
/* NOLINTEND(misc-no-recursion) */

static bool finish(const parser *p)
{
    return p->rest.size == 0 ||
           mistake_is(p->why, "'%s' is left over after a children()", quoted(p->rest).text);
}

bool query_add_condition(void *query, conllu_span text, mistake *why)
{
    word_query *q = query;
    parser p = {q, text, .why = why};
    if (!RESERVE(q->conditions, q->condition_capacity, q->condition_count + 1))
        return mistake_is(why, "out of memory");
    condition *added = &q->conditions[q->condition_count++];
    *added = (condition){0};
    return read_condition(&p, added) && finish(&p);
}

bool query_add_fields(void *query, conllu_span list, mistake *why)
{
    word_query *q = query;
    parser p = {q, list, .why = why};
    do {
        if (q->field_count == MOST_FIELDS)
            return mistake_is(why, "there are more than %d fields", MOST_FIELDS);
        conllu_span source = p.rest;
        word_field *field = &q->fields[q->field_count];
        conllu_span name = span_before(source, span_find(source, ','));
        bool counts = starts_children(source);
        p.rest = span_from(source, counts ? 0 : name.size);
        if (!(counts ? read_children(&p, field) : field_parse(name, field, why)))
            return false;
        q->names[q->field_count++] = span_before(source, source.size - p.rest.size);
    } while (span_take(&p.rest, ","));
    return finish(&p);
}
