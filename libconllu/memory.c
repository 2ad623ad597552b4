#include "memory.h"

#include <stdlib.h>

void *conllu_allocate(size_t size)
{
    void *memory = conllu_reallocate(NULL, size);
    return memory ? memset(memory, 0, size) : NULL;
}

bool conllu_resize(uint32_t **array, size_t count)
{
    uint32_t *resized = conllu_reallocate(*array, count * sizeof **array);
    if (resized)
        *array = resized;
    return resized != NULL;
}

static char *storage_of(const conllu_text *text)
{
    return text->data ? text->data - text->lead : NULL;
}

void conllu_text_restart(conllu_text *text, size_t lead)
{
    if (text->data)
        *text = (conllu_text){storage_of(text) + lead, 0, text->lead + text->capacity - lead, lead};
}

void conllu_text_free(conllu_text *text)
{
    free(storage_of(text));
}

bool conllu_text_reserve(conllu_text *text, size_t more)
{
    if (text->data && more <= text->capacity - text->size)
        return true;
    size_t capacity = text->size + more + text->capacity / 2;
    char *storage = conllu_reallocate(storage_of(text), text->lead + capacity + CONLLU_SLACK);
    if (!storage)
        return false;
    text->data = storage + text->lead;
    text->capacity = capacity;
    return true;
}

bool conllu_text_append(conllu_text *text, const char *data, size_t size)
{
    if (!conllu_text_reserve(text, size))
        return false;
    if (size > 0)
        memcpy(text->data + text->size, data, size);
    text->size += size;
    return true;
}

struct conllu_chunk {
    conllu_chunk *older;
    size_t capacity;
    char data[];
};

char *conllu_pool_grow(conllu_pool *pool, size_t size)
{
    size_t capacity = size + (pool->newest ? 2 * pool->newest->capacity : 1024);
    conllu_chunk *chunk = conllu_reallocate(NULL, sizeof *chunk + capacity + CONLLU_SLACK);
    if (!chunk)
        return NULL;
    chunk->older = pool->newest;
    chunk->capacity = capacity;
    *pool = (conllu_pool){chunk, chunk->data + size, capacity - size};
    return chunk->data;
}

void conllu_pool_clear(conllu_pool *pool)
{
    conllu_chunk *largest = pool->newest;
    if (!largest)
        return;
    while (largest->older) {
        conllu_chunk *gone = largest->older;
        largest->older = gone->older;
        free(gone);
    }
    *pool = (conllu_pool){largest, largest->data, largest->capacity};
}
