/* Counts by 64-bit hash, in one flat table. Start with {0}. */
#ifndef INCREMENTAL_COUNTS_H
#define INCREMENTAL_COUNTS_H

#include "base/buffer.h"

#include <stdlib.h>

typedef struct {
    uint64_t key;
    uint32_t count; /* 0 in an unused entry */
    uint32_t extra; /* the caller's */
} count_entry;

typedef struct {
    count_entry *entries;
    size_t size; /* a power of 2 */
    size_t used;
} count_table;

/* The key's entry, or an unused one. Some room must have been reserved. */
static inline count_entry *counts_find(const count_table *table, uint64_t key)
{
    size_t at = (size_t)key & (table->size - 1);
    while (table->entries[at].count > 0 && table->entries[at].key != key)
        at = (at + 1) & (table->size - 1);
    return &table->entries[at];
}

/* The table is larger than the cache: asking early lets several look-ups wait at once. */
static inline void counts_prefetch(const count_table *table, uint64_t key)
{
    __builtin_prefetch(&table->entries[(size_t)key & (table->size - 1)]);
}

/* Count the key once more. */
static inline count_entry *counts_add(count_table *table, uint64_t key)
{
    count_entry *entry = counts_find(table, key);
    entry->key = key;
    table->used += entry->count == 0;
    entry->count += entry->count < UINT32_MAX;
    return entry;
}

/* Make room for `more` new keys, at most 256. Entries may move. */
static inline bool counts_reserve(count_table *table, size_t more)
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

#endif
