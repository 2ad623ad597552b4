#include "driver/messages.h"

void messages_clear(message_list *list)
{
    list->text.size = list->once_count = 0;
    list->slots = 0;
}

void messages_warn_once(message_list *list, unsigned slot, place where, const char *format,
                        va_list arguments)
{
    if (list->slots & 1U << slot)
        return;
    list->slots |= 1U << slot;
    size_t start = list->text.size;
    diag_vformat(&list->text, DIAG_WARNING, where, format, arguments);
    if (list->text.size == start) /* -q hides it */
        return;
    list->once[list->once_count].slot = slot;
    list->once[list->once_count++].start = start;
}

/* The offset that follows the line at `start`. */
static size_t after_line(conllu_span text, size_t start)
{
    size_t end = start + span_find(span_from(text, start), '\n');
    return end < text.size ? end + 1 : end;
}

void messages_print(const message_list *list, unsigned *given)
{
    conllu_span text = buffer_span(&list->text);
    size_t done = 0;
    for (size_t i = 0; i < list->once_count; i++) {
        if (!(*given & 1U << list->once[i].slot))
            continue;
        diag_print(span_from(span_before(text, list->once[i].start), done));
        done = after_line(text, list->once[i].start);
    }
    diag_print(span_from(text, done));
    *given |= list->slots;
}
