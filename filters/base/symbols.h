/* Numbers distinct strings from 0, in order of first sight. Start with {0}. */
#ifndef BASE_SYMBOLS_H
#define BASE_SYMBOLS_H

#include "base/buffer.h"

#define NO_SYMBOL UINT32_MAX

typedef struct {
    uint32_t count;
    buffer text;
    size_t *ends; /* of each string in `text` */
    size_t ends_capacity;
    uint32_t *slots; /* open addressing; a symbol plus 1, or 0 */
    size_t slot_count;
    uint64_t *counts; /* by symbol, in a table that symbols_count fills */
    size_t counts_capacity;
} symbols;

void symbols_free(symbols *table);

/* The string's number, new if need be. NO_SYMBOL if memory ran out. */
uint32_t symbols_add(symbols *table, conllu_span text);
/* In place of symbols_add: add `more` to the string's count, too. False if memory ran out. */
bool symbols_count(symbols *table, conllu_span text, uint64_t more);
/* NO_SYMBOL if it has none. */
uint32_t symbols_find(const symbols *table, conllu_span text);
/* Valid until the next symbols_add. */
conllu_span symbols_text(const symbols *table, uint32_t symbol);

/* The same on every machine and in every release: models store what follows from it. */
uint64_t span_hash(conllu_span text);

#endif
