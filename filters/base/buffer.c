#include "base/buffer.h"

#include "base/utf8.h"

#include <stdlib.h>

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
    if (more.size == 0 || !buffer_reserve(text, more.size))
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
    size_t size = 1;
    for (uint64_t rest = number; rest >= 10; rest /= 10)
        size++;
    if (size > text->capacity - text->size && !buffer_reserve(text, size))
        return;
    for (size_t at = size; at > 0; number /= 10)
        text->data[text->size + --at] = (char)('0' + number % 10);
    text->size += size;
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

void buffer_add_escaped(buffer *text, conllu_span more)
{
    while (more.size > 0) {
        utf8proc_int32_t character;
        size_t size = utf8_peek(more, &character);
        bool plain = size > 0 && utf8proc_category(character) != UTF8PROC_CATEGORY_CC;
        if (plain)
            buffer_add(text, span_before(more, size));
        else if (more.data[0] == '\t')
            buffer_add_string(text, "\\t");
        else
            buffer_printf(text, "\\x%02x", (unsigned char)more.data[0]);
        more = span_from(more, plain ? size : 1);
    }
}
