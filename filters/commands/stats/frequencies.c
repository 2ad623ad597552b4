#include "commands/stats/frequencies.h"

#include "base/table.h"

#include <stdlib.h>

void frequencies_free(frequencies *f)
{
    query_free(&f->query);
    symbols_free(&f->values);
}

static conllu_status count_word(frequencies *f, const field_scope *scope, conllu_id id, buffer *key)
{
    key->size = 0;
    for (size_t i = 0; i < f->query.field_count; i++) {
        field_digits digits;
        buffer_add(key, field_value(&f->query.fields[i], scope, id, &digits));
        buffer_add_char(key, '\t');
    }
    if (key->failed || !symbols_count(&f->values, buffer_span(key), 1))
        return CONLLU_NO_MEMORY;
    f->total++;
    return CONLLU_OK;
}

conllu_status frequencies_count(workspace *work, frequencies *f, const field_scope *scope)
{
    conllu_status status = CONLLU_OK;
    for (conllu_id id = 1; status == CONLLU_OK && id <= scope->words; id++)
        if (word_meets_all(&f->query, scope, id))
            status = count_word(f, scope, id, &work->text);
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
        rows[i] = (frequency){symbols_text(&f->values, i), f->values.counts[i]};
    qsort(rows, f->values.count, sizeof *rows, compare_rows);
    for (size_t i = 0; i < f->query.field_count; i++) {
        buffer_add_escaped(out, f->query.names[i]);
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
