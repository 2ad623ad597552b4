#define _DEFAULT_SOURCE /* for madvise */
#include "base/buffer.h"

#include "base/number.h"

#include <stdlib.h>
#include <sys/mman.h>

void *table_allocate(size_t size)
{
    enum { HUGE_PAGE = 2 << 20 };
    void *table = NULL;
    if (size < HUGE_PAGE)
        return calloc(size, 1);
    if (posix_memalign(&table, HUGE_PAGE, size) != 0)
        return NULL;
#ifdef MADV_HUGEPAGE
    madvise(table, size, MADV_HUGEPAGE);
#endif
    return memset(table, 0, size);
}

void *array_reserve(void *array, size_t *capacity, size_t count, size_t item_size)
{
    if (array && count <= *capacity)
        return array;
    if (count > SIZE_MAX / 4 / item_size)
        return NULL;
    size_t grown = count + *capacity / 2 + 16;
    array = realloc(array, grown * item_size);
    if (array)
        *capacity = grown;
    return array;
}

void buffer_free(buffer *text)
{
    free(text->data);
    *text = (buffer){0};
}

bool buffer_reserve(buffer *text, size_t more)
{
    char *data = array_reserve(text->data, &text->capacity, text->size + more, 1);
    if (data)
        text->data = data;
    else
        text->failed = true;
    return data != NULL;
}

void buffer_add(buffer *text, conllu_span more)
{
    if (more.size == 0 ||
        (more.size > text->capacity - text->size && !buffer_reserve(text, more.size)))
        return;
    memcpy(text->data + text->size, more.data, more.size);
    text->size += more.size;
}

void buffer_add_string(buffer *text, const char *string)
{
    buffer_add(text, span_of(string));
}

void buffer_add_number(buffer *text, uint64_t number)
{
    enum { MOST_DIGITS = 20 };
    if (MOST_DIGITS <= text->capacity - text->size || buffer_reserve(text, MOST_DIGITS))
        text->size = (size_t)(put_number(text->data + text->size, number) - text->data);
}

void buffer_add_sentence(buffer *text, const conllu_sentence *sentence)
{
    size_t size = conllu_sentence_format(sentence, NULL, 0);
    if (buffer_reserve(text, size))
        text->size += conllu_sentence_format(sentence, text->data + text->size, size);
}

void buffer_vprintf(buffer *text, const char *format, va_list arguments)
{
    for (size_t room = 128; buffer_reserve(text, room);) {
        va_list copy;
        va_copy(copy, arguments);
        int size = vsnprintf(text->data + text->size, room, format, copy);
        va_end(copy);
        if (size < 0) {
            text->failed = true;
            return;
        }
        if ((size_t)size < room) {
            text->size += (size_t)size;
            return;
        }
        room = (size_t)size + 1;
    }
}

void buffer_printf(buffer *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(text, format, arguments);
    va_end(arguments);
}
