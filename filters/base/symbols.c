#include "base/symbols.h"

#include "base/random.h"

#include <stdlib.h>

uint64_t span_hash(conllu_span text)
{
    uint64_t hash = 0xcbf29ce484222325U; /* FNV-1a, mixed at the end */
    for (size_t at = 0; at < text.size; at++)
        hash = (hash ^ (unsigned char)text.data[at]) * 0x100000001b3U;
    return random_mix(hash);
}

void symbols_free(symbols *table)
{
    buffer_free(&table->text);
    free(table->ends);
    free(table->slots);
    free(table->counts);
    *table = (symbols){0};
}

conllu_span symbols_text(const symbols *table, uint32_t symbol)
{
    return span_from(span_before(buffer_span(&table->text), table->ends[symbol]),
                     symbol > 0 ? table->ends[symbol - 1] : 0);
}

/* The slot that holds this string, or the empty one where it belongs. */
static uint32_t *slot_for(const symbols *table, conllu_span text)
{
    for (size_t at = (size_t)span_hash(text);; at++) {
        uint32_t *slot = &table->slots[at & (table->slot_count - 1)];
        if (*slot == 0 || span_equal(symbols_text(table, *slot - 1), text))
            return slot;
    }
}

uint32_t symbols_find(const symbols *table, conllu_span text)
{
    return table->count > 0 ? *slot_for(table, text) - 1 : NO_SYMBOL;
}

static bool make_room(symbols *table)
{
    if (!RESERVE(table->ends, table->ends_capacity, (size_t)table->count + 1))
        return false;
    if (2 * (size_t)table->count < table->slot_count)
        return true;
    size_t slot_count = table->slot_count > 0 ? 2 * table->slot_count : 64;
    uint32_t *slots = calloc(slot_count, sizeof *slots);
    if (!slots)
        return false;
    free(table->slots);
    table->slots = slots;
    table->slot_count = slot_count;
    for (uint32_t symbol = 0; symbol < table->count; symbol++)
        *slot_for(table, symbols_text(table, symbol)) = symbol + 1;
    return true;
}

uint32_t symbols_add(symbols *table, conllu_span text)
{
    if (table->count == NO_SYMBOL - 1 || !make_room(table))
        return NO_SYMBOL;
    uint32_t *slot = slot_for(table, text);
    if (*slot == 0) {
        buffer_add(&table->text, text);
        if (table->text.failed)
            return NO_SYMBOL;
        table->ends[table->count] = table->text.size;
        *slot = ++table->count;
    }
    return *slot - 1;
}

bool symbols_count(symbols *table, conllu_span text, uint64_t more)
{
    if (!RESERVE(table->counts, table->counts_capacity, (size_t)table->count + 1))
        return false;
    table->counts[table->count] = 0;
    uint32_t symbol = symbols_add(table, text);
    if (symbol != NO_SYMBOL)
        table->counts[symbol] += more;
    return symbol != NO_SYMBOL;
}
