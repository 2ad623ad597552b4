/* A sentence's storage, and looking things up in it. */
#include "sentence.h"

#include <stdlib.h>

static const char underscore[1 + CONLLU_PADDING] = "_";

const char *conllu_version(void)
{
    return CONLLU_VERSION;
}

conllu_sentence *conllu_sentence_new(void)
{
    conllu_sentence *sentence = conllu_allocate(sizeof *sentence);
    if (!sentence || !conllu_sentence_reserve(sentence, 64)) {
        conllu_sentence_free(sentence);
        return NULL;
    }
    sentence->heads[0] = 0;
    conllu_sentence_clear(sentence, 1);
    return sentence;
}

void conllu_sentence_free(conllu_sentence *sentence)
{
    if (!sentence)
        return;
    free(sentence->lines);
    free(sentence->word_lines);
    free(sentence->heads);
    free(sentence->ancestors);
    free(sentence->edits);
    conllu_pool_clear(&sentence->values);
    free(sentence->values.newest);
    free(sentence->numbers.data);
    free(sentence->edges.data);
    free(sentence->own_text.data);
    free(sentence->own_source.data);
    conllu_index_free(&sentence->own_index);
    free(sentence);
}

void conllu_sentence_clear(conllu_sentence *sentence, uint64_t first_line)
{
    conllu_pool_clear(&sentence->values);
    sentence->layout = &conllu_standard_layout;
    sentence->source = (conllu_span){underscore, 0};
    sentence->first_line = first_line;
    sentence->size = sentence->line_count = 0;
    sentence->closed = sentence->edited = sentence->shuffled = false;
    sentence->words = sentence->headless = sentence->edit_count = sentence->unedited_from = 0;
    sentence->error.cause = NULL;
    sentence->symptom = CONLLU_SYMPTOM_NONE;
}

bool conllu_sentence_reserve(conllu_sentence *sentence, size_t lines)
{
    if (lines <= sentence->capacity)
        return true;
    size_t capacity = lines + lines / 2;
    conllu_line *grown = conllu_reallocate(sentence->lines, capacity * sizeof *grown);
    if (!grown)
        return false;
    sentence->lines = grown;
    if (!conllu_resize(&sentence->word_lines, capacity + 1) ||
        !conllu_resize(&sentence->heads, capacity + 1) ||
        !conllu_resize(&sentence->ancestors, capacity + 1))
        return false;
    sentence->capacity = capacity;
    return true;
}

uint32_t *conllu_sentence_numbers(conllu_sentence *sentence, size_t count)
{
    conllu_text *numbers = &sentence->numbers;
    return conllu_text_reserve(numbers, count * sizeof(uint32_t)) ? (void *)numbers->data : NULL;
}

const conllu_error *conllu_sentence_error(const conllu_sentence *sentence)
{
    return sentence->error.cause ? &sentence->error : NULL;
}

conllu_symptom conllu_sentence_symptom(const conllu_sentence *sentence)
{
    return sentence->symptom;
}

conllu_span conllu_sentence_source(const conllu_sentence *sentence)
{
    return sentence->source;
}

conllu_span conllu_sentence_columns(const conllu_sentence *sentence)
{
    return (conllu_span){sentence->layout->names, sentence->layout->names_size};
}

bool conllu_sentence_has_column(const conllu_sentence *sentence, conllu_column column)
{
    return (unsigned)column < CONLLU_COLUMNS && sentence->layout->position[column] != CONLLU_ABSENT;
}

const conllu_layout *conllu_layout_of(const conllu_sentence *sentence)
{
    return sentence->layout;
}

conllu_layout_kind conllu_sentence_layout(const conllu_sentence *sentence)
{
    if (!sentence->layout->given)
        return CONLLU_LAYOUT_NONE;
    return sentence->layout->numbered ? CONLLU_LAYOUT_NUMBERED : CONLLU_LAYOUT_GIVEN;
}

conllu_id conllu_sentence_words(const conllu_sentence *sentence)
{
    return sentence->words;
}

const conllu_id *conllu_sentence_heads(const conllu_sentence *sentence)
{
    return sentence->heads;
}

bool conllu_sentence_has_tree(const conllu_sentence *sentence)
{
    return sentence->words > 0 && sentence->headless == 0;
}

size_t conllu_sentence_lines(const conllu_sentence *sentence)
{
    return sentence->line_count;
}

bool conllu_sentence_comment(const conllu_sentence *sentence, const char *key, size_t *line,
                             conllu_span *value)
{
    conllu_span found;
    size_t others = sentence->line_count - sentence->words;
    for (size_t at = 0; others > 0; at++) {
        conllu_kind kind = sentence->lines[at].kind;
        others -= kind != CONLLU_KIND_WORD;
        if (kind != CONLLU_KIND_COMMENT ||
            !conllu_comment_value(conllu_line_text(sentence, at), key, &found))
            continue;
        if (line)
            *line = at;
        if (value)
            *value = found;
        return true;
    }
    return false;
}

conllu_span conllu_edited_value(const conllu_sentence *sentence, const conllu_line *line,
                                uint32_t position)
{
    for (uint32_t edit = line->edit; edit; edit = sentence->edits[edit].next)
        if (sentence->edits[edit].position == position)
            return sentence->edits[edit].value;
    if (position >= line->end - line->field)
        return (conllu_span){underscore, 1};
    return conllu_unedited_field(sentence, line->field + position);
}

conllu_span conllu_word_field(const conllu_sentence *sentence, conllu_id id, conllu_column column)
{
    return conllu_line_value(sentence, &sentence->lines[sentence->word_lines[id]],
                             sentence->layout->position[column]);
}

void conllu_sentence_fields(const conllu_sentence *sentence, conllu_column column,
                            conllu_span *fields)
{
    const uint32_t position = sentence->layout->position[column];
    const size_t words = sentence->words;
    if (sentence->edited || position == CONLLU_ABSENT) {
        for (conllu_id id = 1; id <= words; id++)
            fields[id] = conllu_word_field(sentence, id, column);
        return;
    }
    const char *const text = sentence->text;
    const uint32_t *const offsets = sentence->fields + position;
    const uint32_t *const word_lines = sentence->word_lines;
    const conllu_line *const lines = sentence->lines;
    for (size_t id = 1; id <= words; id++) {
        const uint32_t *at = offsets + lines[word_lines[id]].field;
        fields[id] = (conllu_span){text + at[0], at[1] - at[0] - 1};
    }
}

size_t conllu_word_line(const conllu_sentence *sentence, conllu_id id)
{
    return sentence->word_lines[id];
}

conllu_kind conllu_line_kind(const conllu_sentence *sentence, size_t line)
{
    return sentence->lines[line].kind;
}

uint64_t conllu_line_number(const conllu_sentence *sentence, size_t line)
{
    return sentence->first_line + (line < sentence->line_count ? sentence->lines[line].number : 0);
}

conllu_span conllu_line_text(const conllu_sentence *sentence, size_t line)
{
    const conllu_line *found = &sentence->lines[line];
    if (found->field == found->end)
        return found->kind == CONLLU_KIND_COMMENT ? conllu_line_value(sentence, found, 0)
                                                  : (conllu_span){underscore, 0};
    uint32_t start = sentence->fields[found->field];
    return (conllu_span){sentence->text + start, sentence->fields[found->end] - start - 1};
}

conllu_span conllu_line_field_at(const conllu_sentence *sentence, size_t line, unsigned position)
{
    const conllu_line *found = &sentence->lines[line];
    if (found->kind == CONLLU_KIND_COMMENT || found->kind == CONLLU_KIND_UNREAD)
        return (conllu_span){underscore, 1};
    return conllu_line_value(sentence, found, position);
}

conllu_span conllu_line_field(const conllu_sentence *sentence, size_t line, conllu_column column)
{
    return conllu_line_field_at(sentence, line, sentence->layout->position[column]);
}

conllu_node conllu_id_parse(conllu_span text)
{
    return conllu_node_of(text);
}
