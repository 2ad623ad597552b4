/* Counts by 64-bit hash, in one flat table. Start with {0}. */
#ifndef INCREMENTAL_COUNTS_H
#define INCREMENTAL_COUNTS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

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

/* Make room for `more` new keys, at most 256. Entries may move. */
bool counts_reserve(count_table *table, size_t more);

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

#endif
