#include "algorithms/query/query.h"

#include <stdlib.h>

#define TREELESS(fields) "in sentences with no tree (HEAD is _), " fields "; this is the first"

static void condition_free(condition *c)
{
    for (size_t i = 0; i < c->count; i++)
        pattern_free(&c->terms[i].test.regex);
    free(c->terms);
    free(c->text);
}

void query_free(word_query *q)
{
    for (size_t i = 0; i < q->condition_count; i++)
        condition_free(&q->conditions[i]);
    for (size_t i = 0; i < q->children_count; i++)
        condition_free(&q->children[i]);
    free(q->conditions);
    *q = (word_query){0};
}

/* A sentence with a cycle has no depths. */
static conllu_status find_depths(workspace *work, field_scope *scope)
{
    uint32_t *depths = SCRATCH_ZEROED(work, uint32_t, (size_t)scope->words + 1);
    conllu_status status =
        depths ? conllu_tree_build(work->tree, scope->heads, scope->words) : CONLLU_NO_MEMORY;
    if (status != CONLLU_OK)
        return status == CONLLU_MALFORMED ? CONLLU_OK : status;
    const conllu_id *order = conllu_tree_breadth_first(work->tree);
    for (conllu_id i = 1; i <= scope->words; i++)
        depths[order[i]] = depths[scope->heads[order[i]]] + 1;
    scope->depths = depths;
    return CONLLU_OK;
}

static conllu_status prepare_field(workspace *work, const word_field *field, field_scope *scope)
{
    if (field->kind == FIELD_NUMBER)
        return CONLLU_OK;
    const conllu_sentence *sentence = scope->sentence;
    bool is_column = field_is_column(field, sentence);
    if (!is_column && field->kind == FIELD_COLUMN)
        return column_require(work, &field->column, sentence);
    if (conllu_sentence_has_tree(sentence)) {
        bool lacks_depths = field->kind == FIELD_DEPTH && !scope->depths;
        return lacks_depths ? find_depths(work, scope) : CONLLU_OK;
    }
    if (is_column && !list_has_any_case(field->steps, '.', span_of("head")))
        return CONLLU_OK;
    scope->warning = is_column ? TREELESS("a head's fields are _")
                               : TREELESS("distance, depth and children() are _");
    return column_require(work, &(named_column){CONLLU_HEAD, span_of("HEAD")}, sentence);
}

static conllu_status prepare_condition(workspace *work, const condition *c, field_scope *scope)
{
    conllu_status status = CONLLU_OK;
    for (size_t i = 0; status == CONLLU_OK && i < c->count; i++) {
        const condition_term *term = &c->terms[i];
        status = prepare_field(work, &term->left, scope);
        if (term_has_text(term, scope->sentence))
            scope->warning = term->warning.text[0] ? term->warning.text : scope->warning;
        else if (status == CONLLU_OK)
            status = prepare_field(work, &term->right, scope);
        if (term->kind != TERM_TEXT && !conllu_sentence_has_tree(scope->sentence) &&
            (term->left.column.standard == CONLLU_HEAD ||
             term->right.column.standard == CONLLU_HEAD))
            scope->warning = TREELESS("HEAD is no number");
    }
    return status;
}

static conllu_status count_children(workspace *work, const condition *c, field_scope *scope,
                                    size_t slot)
{
    scope->children[slot] = NULL;
    conllu_status status = prepare_condition(work, c, scope);
    if (status != CONLLU_OK || !conllu_sentence_has_tree(scope->sentence))
        return status;
    uint32_t *counts = SCRATCH_ZEROED(work, uint32_t, (size_t)scope->words + 1);
    for (conllu_id id = 1; counts && id <= scope->words; id++)
        counts[scope->heads[id]] += word_meets(c, scope, id);
    scope->children[slot] = counts;
    return counts ? CONLLU_OK : CONLLU_NO_MEMORY;
}

conllu_status query_scope(workspace *work, const word_query *q, const conllu_sentence *sentence,
                          field_scope *scope)
{
    scope->sentence = sentence;
    scope->words = conllu_sentence_words(sentence);
    scope->heads = conllu_sentence_heads(sentence);
    scope->depths = NULL;
    scope->warning = NULL;
    if (scope->words == 0)
        return CONLLU_OK;
    conllu_status status = CONLLU_OK;
    for (size_t slot = q->children_count; status == CONLLU_OK && slot > 0; slot--)
        status = count_children(work, &q->children[slot - 1], scope, slot - 1);
    for (size_t i = 0; status == CONLLU_OK && i < q->condition_count; i++)
        status = prepare_condition(work, &q->conditions[i], scope);
    for (size_t i = 0; status == CONLLU_OK && i < q->field_count; i++)
        status = prepare_field(work, &q->fields[i], scope);
    return status;
}
