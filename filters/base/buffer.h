/* Growing text. Start with {0}. Running out of memory sets `failed`, which stays set, so that
 * many additions need one check. */
#ifndef BASE_BUFFER_H
#define BASE_BUFFER_H

#include "base/span.h"

#include <stdarg.h>

typedef struct {
    char *data;
    size_t size;
    size_t capacity;
    bool failed;
} buffer;

void buffer_free(buffer *text);

/* Make room for `more` bytes after the end. */
bool buffer_reserve(buffer *text, size_t more);

void buffer_add(buffer *text, conllu_span more);
void buffer_add_string(buffer *text, const char *string);
void buffer_add_number(buffer *text, uint64_t number);
void buffer_add_sentence(buffer *text, const conllu_sentence *sentence);
__attribute__((format(printf, 2, 3))) void buffer_printf(buffer *text, const char *format, ...);
__attribute__((format(printf, 2, 0))) void buffer_vprintf(buffer *text, const char *format,
                                                          va_list arguments);

/* Safe for a terminal, and for a cell of a report; see escape.h. */
void buffer_add_escaped(buffer *text, conllu_span more);

static inline void buffer_add_char(buffer *text, char byte)
{
    if (text->size < text->capacity || buffer_reserve(text, 1))
        text->data[text->size++] = byte;
}

static inline void buffer_add_line(buffer *text, conllu_span line)
{
    buffer_add(text, line);
    buffer_add_char(text, '\n');
}

static inline conllu_span buffer_span(const buffer *text)
{
    return (conllu_span){text->data ? text->data : "", text->size};
}

/* Zeroed memory for free(), on large pages where there are any: look-ups land all over it. */
void *table_allocate(size_t size);

/* For an array of any type: returns it with room for `count` items and updates `capacity`. On
 * failure it returns NULL, and the old array is still there. */
void *array_reserve(void *array, size_t *capacity, size_t count, size_t item_size);

/* The same in place: `array` and `capacity` are variables, which stay as they were on failure.
 *     if (!RESERVE(list->items, list->capacity, list->count + 1))
 *         return CONLLU_NO_MEMORY; */
#define RESERVE(array, capacity, count)                                                            \
    array_reserve_at(&(array), &(capacity), count, sizeof *(array))
static inline bool array_reserve_at(void *variable, size_t *capacity, size_t count,
                                    size_t item_size)
{
    void *array;
    memcpy(&array, variable, sizeof array);
    if (array && count <= *capacity)
        return true;
    array = array_reserve(array, capacity, count, item_size);
    if (array)
        memcpy(variable, &array, sizeof array);
    return array != NULL;
}

#endif
