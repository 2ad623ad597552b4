#include "commands/stats/frequencies.h"

#include "base/table.h"

#include <stdlib.h>

bool frequencies_add_fields(frequencies *f, conllu_span list, mistake *why)
{
    for (conllu_span name; span_split(&list, ',', &name); f->field_count++) {
        if (f->field_count == MOST_FIELDS)
            return mistake_is(why, "there are more than %d fields", MOST_FIELDS);
        if (!field_parse(name, &f->fields[f->field_count], why))
            return false;
        f->names[f->field_count] = name;
        f->needs_tree |= field_needs_tree(&f->fields[f->field_count]);
    }
    return true;
}

void frequencies_free(frequencies *f)
{
    conditions_free(&f->where);
    symbols_free(&f->values);
    free(f->counts);
}

static bool is_counted(const frequencies *f, const conllu_sentence *sentence, conllu_id id)
{
    for (size_t i = 0; i < f->where.count; i++)
        if (!word_meets(&f->where.items[i], sentence, id))
            return false;
    return true;
}

static conllu_status count_word(frequencies *f, const conllu_sentence *sentence, conllu_id id,
                                buffer *key)
{
    key->size = 0;
    for (size_t i = 0; i < f->field_count; i++) {
        buffer_add(key, field_value(&f->fields[i], sentence, id));
        buffer_add_char(key, '\t');
    }
    size_t rows = f->values.count;
    if (!RESERVE(f->counts, f->capacity, rows + 1))
        return CONLLU_NO_MEMORY;
    f->counts[rows] = 0;
    uint32_t row = symbols_add(&f->values, buffer_span(key));
    if (row == NO_SYMBOL || key->failed)
        return CONLLU_NO_MEMORY;
    f->counts[row]++;
    f->total++;
    return CONLLU_OK;
}

conllu_status frequencies_count(workspace *work, frequencies *f, const conllu_sentence *sentence)
{
    conllu_status status = conditions_require(work, &f->where, sentence);
    for (size_t i = 0; status == CONLLU_OK && i < f->field_count; i++)
        status = field_require(work, &f->fields[i], sentence);
    conllu_id words = conllu_sentence_words(sentence);
    for (conllu_id id = 1; status == CONLLU_OK && id <= words; id++)
        if (is_counted(f, sentence, id))
            status = count_word(f, sentence, id, &work->text);
    return status;
}

typedef struct {
    conllu_span values;
    uint64_t count;
} frequency;

static int compare_rows(const void *first, const void *second)
{
    const frequency *a = first;
    const frequency *b = second;
    if (a->count != b->count)
        return a->count > b->count ? -1 : 1;
    return span_compare(a->values, b->values);
}

bool frequencies_report(const frequencies *f, buffer *out)
{
    frequency *rows = calloc((size_t)f->values.count + 1, sizeof *rows);
    if (!rows)
        return false;
    for (uint32_t i = 0; i < f->values.count; i++)
        rows[i] = (frequency){symbols_text(&f->values, i), f->counts[i]};
    qsort(rows, f->values.count, sizeof *rows, compare_rows);
    for (size_t i = 0; i < f->field_count; i++) {
        buffer_add_escaped(out, f->names[i]);
        buffer_add_char(out, '\t');
    }
    buffer_add_string(out, "count\tshare\n");
    for (uint32_t i = 0; i < f->values.count; i++) {
        for (conllu_span value; span_split(&rows[i].values, '\t', &value) && rows[i].values.data;) {
            buffer_add_escaped(out, value);
            buffer_add_char(out, '\t');
        }
        buffer_add_number(out, rows[i].count);
        table_add_decimal(out, (double)rows[i].count / (double)f->total, 6);
        buffer_add_char(out, '\n');
    }
    free(rows);
    return true;
}
