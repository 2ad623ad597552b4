/* Storage that only grows, so that nothing is allocated once it has reached its size. */
#ifndef CONLLU_MEMORY_H
#define CONLLU_MEMORY_H

#include "internal.h"

/* The library's only call of realloc. It stands alone in allocate.c, so that a test can link a
 * failing one in its place. */
void *conllu_reallocate(void *memory, size_t size);

/* Zeroed memory, or NULL. */
void *conllu_allocate(size_t size);

/* Resize an array of offsets or IDs. On failure it stays as it was. */
bool conllu_resize(uint32_t **array, size_t count);

/* Growing text. CONLLU_SLACK bytes after its capacity may be read, which covers CONLLU_PADDING. */
#define CONLLU_SLACK 128
typedef struct {
    char *data;
    size_t size;
    size_t capacity;
    size_t lead; /* bytes of its storage that come before `data` */
} conllu_text;

/* Empty the text, and let it start `lead` bytes into its storage, which must be that large. */
void conllu_text_restart(conllu_text *text, size_t lead);
void conllu_text_free(conllu_text *text);

bool conllu_text_reserve(conllu_text *text, size_t more);
bool conllu_text_append(conllu_text *text, const char *data, size_t size);

/* Edited values. They never move, so spans of them stay valid until the pool is cleared. */
typedef struct conllu_chunk conllu_chunk;
typedef struct {
    conllu_chunk *newest;
    char *next;
    size_t left;
} conllu_pool;

char *conllu_pool_grow(conllu_pool *pool, size_t size);
void conllu_pool_clear(conllu_pool *pool); /* frees all but the newest chunk */

static inline char *conllu_pool_take(conllu_pool *pool, size_t size)
{
    if (size >= pool->left)
        return conllu_pool_grow(pool, size);
    char *taken = pool->next;
    pool->next += size;
    pool->left -= size;
    return taken;
}

#endif
