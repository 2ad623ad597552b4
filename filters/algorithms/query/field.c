#include "algorithms/query/field.h"

#include "base/number.h"

#include <strings.h>

/* All four steps have this size, and each has its own first letter. */
enum { STEP_SIZE = sizeof "head." - 1 };

static bool is_named(conllu_span text, const char *name)
{
    return text.size == strlen(name) && strncasecmp(text.data, name, text.size) == 0;
}

conllu_span field_steps(conllu_span text)
{
    size_t size = 0;
    for (; size + STEP_SIZE <= text.size; size += STEP_SIZE) {
        conllu_span step = {text.data + size, STEP_SIZE};
        if (!is_named(step, "head.") && !is_named(step, "next.") && !is_named(step, "prev.") &&
            !is_named(step, "self."))
            break;
    }
    return span_before(text, size);
}

static int step_letter(const word_field *field, size_t offset)
{
    return field->steps.data[offset] | ('a' - 'A');
}

bool field_parse(conllu_span text, word_field *field, mistake *why)
{
    *field = (word_field){.steps = field_steps(text)};
    text = span_from(text, field->steps.size);
    if (is_named(text, "distance"))
        field->kind = FIELD_DISTANCE;
    else if (is_named(text, "depth"))
        field->kind = FIELD_DEPTH;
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

bool field_climbs(const word_field *field)
{
    for (size_t at = 0; at < field->steps.size; at += STEP_SIZE)
        if (step_letter(field, at) == 'h')
            return true;
    return false;
}

bool field_is_column(const word_field *field, const conllu_sentence *sentence)
{
    return field->kind != FIELD_CHILDREN &&
           column_position(sentence, field->column.standard, field->column.name) != CONLLU_ABSENT;
}

conllu_id field_walk(const word_field *field, const field_scope *scope, conllu_id id)
{
    for (size_t at = 0; at < field->steps.size && id > 0; at += STEP_SIZE) {
        int step = step_letter(field, at);
        if (step == 'h')
            id = scope->heads[id] == CONLLU_NO_HEAD ? 0 : scope->heads[id];
        else if (step == 'n')
            id = id < scope->words ? id + 1 : 0;
        else if (step == 'p')
            id--;
    }
    return id;
}

static conllu_span item_or_blank(conllu_span list, conllu_span name)
{
    conllu_span value = item_value(list, name);
    return value.data ? value : span_of("_");
}

static conllu_span spell(uint32_t number, field_digits *digits)
{
    return (conllu_span){digits->text, (size_t)(put_number(digits->text, number) - digits->text)};
}

conllu_span field_own_value(const word_field *field, const field_scope *scope, conllu_id id,
                            field_digits *digits)
{
    const conllu_sentence *sentence = scope->sentence;
    if (field->item.size > 0)
        return item_or_blank(conllu_word_field(sentence, id, field->column.standard), field->item);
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
