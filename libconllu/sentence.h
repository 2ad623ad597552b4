/* A sentence is lines of a scanned block, its heads as integers, and a list of edits. */
#ifndef CONLLU_SENTENCE_H
#define CONLLU_SENTENCE_H

#include "decode.h"
#include "memory.h"
#include "number.h"
#include "scan.h"

typedef struct {
    uint32_t field; /* the line's first field in the index; equal to `end` if inserted */
    uint32_t end;
    uint32_t edit;   /* its leftmost edit, or 0 */
    uint32_t number; /* counted from the sentence's first line */
    conllu_kind kind;
} conllu_line;

/* A new value for a field, or the text of an inserted comment. */
typedef struct {
    conllu_span value;
    uint32_t next; /* the next edit to the right, or 0 */
    uint32_t position;
    uint32_t field; /* in the index; only in a line that is not inserted */
} conllu_edit;

struct conllu_sentence {
    const char *text;
    const uint32_t *fields;
    const conllu_layout *layout;
    conllu_span source;
    uint64_t first_line;
    size_t size; /* of the lines as they would be written */
    bool closed; /* a blank line is written after the lines */
    bool edited;
    bool shuffled; /* lines came or went, or the edits are not in the order of the text */

    conllu_line *lines;
    size_t line_count;
    conllu_id words;
    conllu_id headless; /* words whose HEAD is "_" */
    uint32_t *word_lines;
    conllu_id *heads;
    conllu_id *ancestors; /* scratch for the cycle check, and for a flag on each line */
    size_t capacity;      /* of these four arrays */

    conllu_edit *edits; /* from 1 */
    uint32_t edit_count;
    uint32_t unedited_from; /* no edit is of this field or a later one */
    size_t edit_capacity;
    conllu_pool values;
    conllu_text numbers; /* scratch for renumbering */
    conllu_text edges;   /* scratch for sorting one DEPS */

    /* The text, when it is not in a reader's block: tidied, parsed or copied. */
    conllu_text own_text;
    conllu_text own_source;
    conllu_index own_index;
    conllu_layout own_layout;

    conllu_error error; /* none if its cause is NULL */
    conllu_symptom symptom;
    char cause[CONLLU_CAUSE_SIZE];
};

/* Empty the sentence, and let it start at this line of the input. */
void conllu_sentence_clear(conllu_sentence *sentence, uint64_t first_line);
/* Make room for this many lines. */
bool conllu_sentence_reserve(conllu_sentence *sentence, size_t lines);

/* Room for `count` numbers in sentence->numbers, or NULL. */
uint32_t *conllu_sentence_numbers(conllu_sentence *sentence, size_t count);

static inline conllu_span conllu_unedited_field(const conllu_sentence *sentence, uint32_t field)
{
    uint32_t start = sentence->fields[field];
    return (conllu_span){sentence->text + start, sentence->fields[field + 1] - start - 1};
}

/* Set any field of any line to padded text that lasts as long as the sentence's pool. */
conllu_status conllu_line_edit_anywhere(conllu_sentence *sentence, size_t line, uint32_t position,
                                        conllu_span value);

/* As conllu_line_edit_anywhere, but with no call for an edit that follows all the others. */
static inline conllu_status conllu_line_edit(conllu_sentence *sentence, size_t line,
                                             uint32_t position, conllu_span value)
{
    conllu_line *edited = &sentence->lines[line];
    conllu_edit *edits = sentence->edits;
    uint32_t field = edited->field + position;
    uint32_t last = sentence->edit_count;
    if (__builtin_expect(last + 1 >= sentence->edit_capacity || field >= edited->end ||
                             field < sentence->unedited_from,
                         0))
        return conllu_line_edit_anywhere(sentence, line, position, value);
    sentence->size += value.size - conllu_unedited_field(sentence, field).size;
    sentence->edited = true;
    sentence->unedited_from = field + 1;
    edits[sentence->edit_count = last + 1] = (conllu_edit){value, 0, position, field};
    uint32_t *link = &edited->edit;
    while (*link)
        link = &edits[*link].next;
    *link = last + 1;
    return CONLLU_OK;
}

static inline conllu_status conllu_line_store(conllu_sentence *sentence, size_t line,
                                              conllu_column column, const char *start,
                                              const char *end)
{
    return conllu_line_edit(sentence, line, sentence->layout->position[column],
                            (conllu_span){start, (size_t)(end - start)});
}

/* Write a number, or "_" for CONLLU_NO_HEAD. */
static inline conllu_status conllu_line_store_number(conllu_sentence *sentence, size_t line,
                                                     conllu_column column, uint32_t number)
{
    if (number < CONLLU_SMALL)
        return conllu_line_edit(sentence, line, sentence->layout->position[column],
                                conllu_small_number(number));
    char *digits = conllu_pool_take(&sentence->values, CONLLU_MOST_DIGITS);
    if (!digits)
        return CONLLU_NO_MEMORY;
    digits[0] = '_';
    char *end = number == CONLLU_NO_HEAD ? digits + 1 : conllu_put_number(digits, number);
    return conllu_line_store(sentence, line, column, digits, end);
}

/* Add a line with no text (a word's fields are "_"), or take one out. IDs are not renumbered. */
conllu_status conllu_line_insert(conllu_sentence *sentence, size_t line, conllu_kind kind);
void conllu_line_remove(conllu_sentence *sentence, size_t line);
/* Take out each line for which gone[line] holds, and renumber nothing. */
void conllu_lines_remove(conllu_sentence *sentence, const bool *gone);

/* Write HEAD, whatever it was before. */
conllu_status conllu_word_store_head(conllu_sentence *sentence, conllu_id id, conllu_id head);

/* A field of the line, edits included. conllu_line_value spares an unedited line the call. */
conllu_span conllu_edited_value(const conllu_sentence *sentence, const conllu_line *line,
                                uint32_t position);
static inline conllu_span conllu_line_value(const conllu_sentence *sentence,
                                            const conllu_line *line, uint32_t position)
{
    if (line->edit != 0 || position >= line->end - line->field)
        return conllu_edited_value(sentence, line, position);
    return conllu_unedited_field(sentence, line->field + position);
}

/* How many fields an inserted line is written with. */
static inline uint32_t conllu_inserted_width(const conllu_sentence *sentence, conllu_kind kind)
{
    return kind == CONLLU_KIND_COMMENT ? 1 : sentence->layout->width;
}

#endif
