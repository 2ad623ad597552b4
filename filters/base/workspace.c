#include "base/workspace.h"

#include <stdalign.h>
#include <stdlib.h>

/* Let AddressSanitizer see the edges of each scratch array. */
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/asan_interface.h>
enum { GUARD = 16 };
#else
#define ASAN_POISON_MEMORY_REGION(start, size) ((void)(size))
#define ASAN_UNPOISON_MEMORY_REGION(start, size) ((void)(size))
enum { GUARD = 0 };
#endif

struct scratch_chunk {
    scratch_chunk *older;
    size_t capacity;
    alignas(max_align_t) char data[];
};

bool workspace_init(workspace *work)
{
    *work = (workspace){.tree = conllu_tree_new()};
    return work->tree != NULL;
}

void workspace_reset(workspace *work)
{
    scratch_chunk *largest = work->chunks;
    work->used = 0;
    if (!largest)
        return;
    ASAN_POISON_MEMORY_REGION(largest->data, largest->capacity);
    while (largest->older) {
        scratch_chunk *gone = largest->older;
        largest->older = gone->older;
        free(gone);
    }
}

void workspace_free(workspace *work)
{
    workspace_reset(work);
    free(work->chunks);
    conllu_tree_free(work->tree);
    buffer_free(&work->text);
    buffer_free(&work->in_force);
    *work = (workspace){0};
}

/* Apart from workspace_take, so that the usual call there needs no registers saved. */
__attribute__((noinline, cold)) static void *take_new_chunk(workspace *work, size_t size,
                                                            size_t room)
{
    size_t capacity = room + (work->chunks ? work->chunks->capacity : 16384);
    scratch_chunk *chunk = malloc(sizeof *chunk + capacity);
    work->exhausted |= !chunk;
    if (!chunk)
        return NULL;
    chunk->older = work->chunks;
    chunk->capacity = capacity;
    ASAN_POISON_MEMORY_REGION(chunk->data + size, capacity - size);
    work->chunks = chunk;
    work->used = room;
    return chunk->data;
}

void *workspace_take(workspace *work, size_t count, size_t item_size)
{
    size_t size;
    if (__builtin_mul_overflow(count, item_size, &size) || size > SIZE_MAX / 8) {
        work->exhausted = true;
        return NULL;
    }
    size_t room = (size + GUARD + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    scratch_chunk *chunk = work->chunks;
    if (!chunk || room > chunk->capacity - work->used)
        return take_new_chunk(work, size, room);
    char *taken = chunk->data + work->used;
    work->used += room;
    ASAN_UNPOISON_MEMORY_REGION(taken, size);
    return taken;
}

void *workspace_take_zeroed(workspace *work, size_t count, size_t item_size)
{
    void *taken = workspace_take(work, count, item_size);
    return taken ? memset(taken, 0, count * item_size) : NULL;
}

conllu_status workspace_index_heads(workspace *work, const conllu_id *heads, conllu_id words)
{
    conllu_status status = conllu_tree_build(work->tree, heads, words);
    return status == CONLLU_MALFORMED ? workspace_blame(work, 0, "the heads form no tree") : status;
}

conllu_status workspace_index(workspace *work, const conllu_sentence *sentence)
{
    return workspace_index_heads(work, conllu_sentence_heads(sentence),
                                 conllu_sentence_words(sentence));
}

conllu_status workspace_set_field(workspace *work, conllu_sentence *sentence, conllu_id id,
                                  conllu_column column)
{
    if (work->text.failed)
        return CONLLU_NO_MEMORY;
    return conllu_word_set_field(sentence, id, column, buffer_span(&work->text));
}

conllu_status workspace_blame(workspace *work, size_t line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(work->cause, sizeof work->cause, format, arguments);
    va_end(arguments);
    work->line = line;
    return CONLLU_MALFORMED;
}
