#include "base/table.h"

#include <math.h>
#include <stdlib.h>

static int compare_rows(const void *a, const void *b)
{
    return span_compare(((const table_row *)a)->name, ((const table_row *)b)->name);
}

table_row *table_sorted_rows(const symbols *names)
{
    table_row *rows = calloc((size_t)names->count + 1, sizeof *rows);
    if (!rows)
        return NULL;
    for (uint32_t symbol = 0; symbol < names->count; symbol++)
        rows[symbol] = (table_row){symbols_text(names, symbol), symbol};
    qsort(rows, names->count, sizeof *rows, compare_rows);
    return rows;
}

void table_add_text(buffer *out, conllu_span text)
{
    buffer_add_char(out, '\t');
    buffer_add_escaped(out, text);
}

void table_add_decimal(buffer *out, double value, int decimals)
{
    buffer_printf(out, "\t%.*f", decimals, fabs(value) * pow(10, decimals) < 0.5 ? 0 : value);
}
