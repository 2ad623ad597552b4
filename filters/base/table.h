/* For reports that have a row for each label. */
#ifndef BASE_TABLE_H
#define BASE_TABLE_H

#include "base/symbols.h"

typedef struct {
    conllu_span name;
    uint32_t symbol;
} table_row;

/* All the symbols, in byte order of their names, for the caller to free. NULL if memory ran out. */
table_row *table_sorted_rows(const symbols *names);

/* Add a tab and users' text. With an empty text, it starts a cell that is a string in JSON. */
void table_add_text(buffer *out, conllu_span text);

/* Add a tab and a number. What rounds to zero gets no minus sign. */
void table_add_decimal(buffer *out, double value, int decimals);

/* 0 of nothing. */
static inline double percent(uint64_t part, uint64_t whole)
{
    return whole > 0 ? 100 * (double)part / (double)whole : 0;
}

#endif
