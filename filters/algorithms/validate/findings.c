#include "algorithms/validate/findings.h"

#include <stdlib.h>

const char *check_name(check_id check)
{
#define X(id, name) name,
    static const char *const names[] = {CHECKS(X)};
#undef X
    return names[check];
}

void findings_free(findings *list)
{
    free(list->items);
    buffer_free(&list->text);
}

void findings_clear(findings *list)
{
    list->text.size = 0;
    *list = (findings){
        .limit = list->limit, .items = list->items, .capacity = list->capacity, .text = list->text};
}

/* A sentence is listed alike wherever it falls in the list, or not at all, so that the first
 * `limit` faults of a run do not depend on how the input was cut. */
bool findings_have_room(const findings *list, check_id check)
{
    if (list->one_of_each)
        return !list->listed[check];
    size_t kind = check_is_warning(check);
    uint64_t before = list->found_before[kind];
    return list->limit == 0 || (before < list->limit && list->found[kind] - before < list->limit);
}

static stored_text text_since(const findings *list, size_t start)
{
    return (stored_text){start, list->text.size - start};
}

static void append(findings *list, check_id check, uint64_t line, size_t start)
{
    if (!RESERVE(list->items, list->capacity, list->count + 1)) {
        list->text.failed = true;
        return;
    }
    list->items[list->count] = (finding){check, line, list->count, text_since(list, start), {0, 0}};
    list->count++;
}

void findings_add(findings *list, check_id check, uint64_t line, const char *format, ...)
{
    bool listed = findings_have_room(list, check);
    list->found[check_is_warning(check)]++;
    list->unlisted[check_is_warning(check)] += !listed;
    if (!listed)
        return;
    list->listed[check] = true;
    size_t start = list->text.size;
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&list->text, format, arguments);
    va_end(arguments);
    append(list, check, line, start);
}

void findings_add_fact(findings *list, check_id fact, uint64_t line, conllu_span value)
{
    size_t start = list->text.size;
    buffer_add(&list->text, value);
    append(list, fact, line, start);
}

bool findings_retract(findings *list)
{
    if (list->found[0] == list->found_before[0])
        return false;
    if (list->count > list->sentence_start)
        list->text.size = list->items[list->sentence_start].text.start;
    list->count = list->sentence_start;
    memcpy(list->found, list->found_before, sizeof list->found);
    memcpy(list->unlisted, list->unlisted_before, sizeof list->unlisted);
    return true;
}

static int compare_findings(const void *first, const void *second)
{
    const finding *a = first;
    const finding *b = second;
    if (a->line != b->line)
        return a->line < b->line ? -1 : 1;
    return a->order < b->order ? -1 : 1;
}

void findings_end_sentence(findings *list, conllu_span sent_id)
{
    size_t start = list->text.size;
    bool sorted = true;
    buffer_add(&list->text, sent_id);
    for (size_t i = list->sentence_start; i < list->count; i++) {
        list->items[i].sent_id = text_since(list, start);
        sorted &= i == list->sentence_start || list->items[i - 1].line <= list->items[i].line;
    }
    if (!sorted)
        qsort(list->items + list->sentence_start, list->count - list->sentence_start,
              sizeof *list->items, compare_findings);
    list->sentence_start = list->count;
    memcpy(list->found_before, list->found, sizeof list->found);
    memcpy(list->unlisted_before, list->unlisted, sizeof list->unlisted);
}
