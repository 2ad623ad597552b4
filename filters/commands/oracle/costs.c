#include "commands/oracle/costs.h"

#include <stdlib.h>

void costs_free(cost_table *table)
{
    free(table->counts);
}

bool costs_add(cost_table *table, size_t cost, uint64_t count)
{
    if (cost >= table->size) {
        if (!RESERVE(table->counts, table->capacity, cost + 1))
            return false;
        memset(table->counts + table->size, 0, (cost + 1 - table->size) * sizeof *table->counts);
        table->size = cost + 1;
    }
    table->counts[cost] += count;
    table->total += count;
    return true;
}

bool costs_move(cost_table *to, cost_table *from)
{
    for (from->total = 0; from->size > 0; from->size--)
        if (!costs_add(to, from->size - 1, from->counts[from->size - 1]))
            return false;
    return true;
}

void costs_add_rows(buffer *out, const char *system, const cost_table *table)
{
    uint64_t covered = 0;
    for (size_t cost = 0; cost < table->size; cost++) {
        covered += table->counts[cost];
        if (table->counts[cost] > 0)
            buffer_printf(out, "%s\t%zu\t%ju\t%.2f\n", system, cost, (uintmax_t)table->counts[cost],
                          100.0 * (double)covered / (double)table->total);
    }
}
