#include "algorithms/prepare/reservoir.h"

#include "base/columns.h"

#include <stdlib.h>

#define DECLARATION "global.columns"

void reservoir_free(reservoir *r)
{
    for (size_t i = 0; i < r->count; i++)
        free(r->items[i].text);
    free(r->items);
    symbols_free(&r->columns);
    *r = (reservoir){0};
}

static conllu_status hold(reservoir *r, held_sentence *item, conllu_sentence *sentence)
{
    conllu_span columns = declared_columns(sentence);
    if (r->shuffles && columns.size > 0)
        conllu_sentence_set_comment(sentence, DECLARATION, (conllu_span){NULL, 0});
    free(item->text);
    size_t size = conllu_sentence_format(sentence, NULL, 0);
    *item = (held_sentence){malloc(size), size, r->offered, symbols_add(&r->columns, columns),
                            conllu_sentence_comment(sentence, DECLARATION, NULL, NULL)};
    conllu_sentence_format(sentence, item->text, size);
    return item->text && item->columns != NO_SYMBOL ? CONLLU_OK : CONLLU_NO_MEMORY;
}

conllu_status reservoir_offer(reservoir *r, conllu_sentence *sentence)
{
    if (++r->offered > r->limit) {
        uint64_t at = random_next(&r->random) % r->offered;
        return at < r->count ? hold(r, &r->items[at], sentence) : CONLLU_OK;
    }
    if (!RESERVE(r->items, r->capacity, r->count + 1))
        return CONLLU_NO_MEMORY;
    r->items[r->count].text = NULL;
    return hold(r, &r->items[r->count++], sentence);
}

static int compare_places(const void *first, const void *second)
{
    const held_sentence *a = first;
    const held_sentence *b = second;
    return (a->place > b->place) - (a->place < b->place);
}

void reservoir_arrange(reservoir *r)
{
    if (!r->shuffles && r->count > 0)
        qsort(r->items, r->count, sizeof *r->items, compare_places);
    for (size_t left = r->count; r->shuffles && left > 1; left--) {
        held_sentence *drawn = &r->items[random_next(&r->random) % left];
        held_sentence last = r->items[left - 1];
        r->items[left - 1] = *drawn;
        *drawn = last;
    }
}
