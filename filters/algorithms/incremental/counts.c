#include "algorithms/incremental/counts.h"

#include "base/buffer.h"

#include <stdlib.h>

bool counts_reserve(count_table *table, size_t more)
{
    if (table->used + more <= table->size / 4 * 3)
        return true;
    count_table grown = {.size = table->size > 0 ? 2 * table->size : 1024, .used = table->used};
    grown.entries = table_allocate(grown.size * sizeof *grown.entries);
    if (!grown.entries)
        return false;
    for (size_t at = 0; at < table->size; at++)
        if (table->entries[at].count > 0)
            *counts_find(&grown, table->entries[at].key) = table->entries[at];
    free(table->entries);
    *table = grown;
    return true;
}
