#include "scan.h"

#include "memory.h"

#include <stdlib.h>
#include <utf8proc.h>

size_t conllu_scan_unsound(const char *text, size_t size)
{
    const utf8proc_uint8_t *bytes = (const utf8proc_uint8_t *)text;
    size_t at = 0;
    while (at < size && bytes[at] != 0) {
        utf8proc_int32_t character;
        utf8proc_ssize_t length = 1;
        if (bytes[at] >= 0x80)
            length = utf8proc_iterate(bytes + at, (utf8proc_ssize_t)(size - at), &character);
        if (length < 0)
            break;
        at += (size_t)length;
    }
    return at;
}

static void scan_portable(conllu_index *index, const char *text, size_t size)
{
    uint32_t *fields = index->fields;
    uint32_t *lines = index->lines;
    uint32_t field = 0;
    size_t line = 0;
    for (uint32_t at = 0; at < size; at++) {
        fields[field + 1] = at + 1;
        field += (text[at] == '\t') | (text[at] == '\n');
        if (text[at] == '\n')
            lines[++line] = field;
    }
    index->line_count = line;
    index->sound = conllu_scan_unsound(text, size) == size;
}

static const char *find(const char *from, const char *end, char byte)
{
    return from < end ? memchr(from, byte, (size_t)(end - from)) : NULL;
}

conllu_prescan conllu_prescan_portable(const char *text, size_t size)
{
    if (size == 0)
        return (conllu_prescan){0, false, 0};
    const char *end = text + size;
    conllu_prescan prescan = {.has_return = find(text, end, '\r') != NULL};
    for (const char *at = text; (at = find(at, end, '\n')); at++)
        prescan.newlines++;
    for (const char *at = text; (at = find(at, end, CONLLU_DECLARATION[0])); at++)
        prescan.may_declare |= conllu_declaration_at(at, (size_t)(end - at));
    return prescan;
}

/* An ordinary block gets room for a separator in every byte. In a huge one they are counted. */
static size_t most_separators(const char *text, size_t size)
{
    if (size <= (size_t)1 << 20)
        return size;
    size_t count = 0;
    for (size_t at = 0; at < size; at++)
        count += (size_t)((text[at] == '\t') | (text[at] == '\n'));
    return count;
}

bool conllu_scan_by(conllu_path path, conllu_index *index, const char *text, size_t size)
{
    size_t needed = most_separators(text, size) + CONLLU_SLACK;
    if (needed > index->capacity) {
        needed += needed / 8;
        if (!conllu_resize(&index->fields, needed) || !conllu_resize(&index->lines, needed))
            return false;
        index->capacity = needed;
    }
    index->fields[0] = index->lines[0] = 0;
    switch (path) {
#ifdef CONLLU_X86
    case CONLLU_PATH_AVX512:
        conllu_scan_avx512(index, text, size);
        break;
    case CONLLU_PATH_AVX2:
        conllu_scan_avx2(index, text, size);
        break;
#endif
    default:
        scan_portable(index, text, size);
    }
    return true;
}

bool conllu_scan(conllu_index *index, const char *text, size_t size)
{
    return conllu_scan_by(conllu_best_path(), index, text, size);
}

#ifndef CONLLU_X86
conllu_path conllu_best_path(void)
{
    return CONLLU_PATH_PORTABLE;
}
#endif

conllu_prescan conllu_prescan_of(const char *text, size_t size)
{
#ifdef CONLLU_X86
    if (conllu_best_path() >= CONLLU_PATH_AVX2)
        return conllu_prescan_avx2(text, size);
#endif
    return conllu_prescan_portable(text, size);
}

void conllu_index_free(conllu_index *index)
{
    free(index->fields);
    free(index->lines);
}
