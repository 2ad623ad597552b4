/* One quick pass over a line, for the checks and for the repairs. */
#ifndef VALIDATE_SCAN_H
#define VALIDATE_SCAN_H

#include "base/span.h"

typedef struct {
    conllu_span text;
    size_t columns;
    uint32_t starts[CONLLU_COLUMNS + 1];
    bool spaced; /* the line may hold white space other than tabs, or a NUL */
    bool gapped; /* a field is empty */
    bool ascii;
    bool ended;
    bool returned; /* the line's end starts with a carriage return */
} scanned_line;

/* Finds the end of the line and its tabs, eight bytes at a time: the text needs CONLLU_PADDING. */
static inline void scan_line(conllu_span text, scanned_line *line)
{
    const uint64_t ones = 0x0101010101010101U;
    uint64_t high = 0;
    size_t columns = 1;
    size_t end = text.size;
    size_t field = 0;
    bool gapped = false;
    line->spaced = false;
    line->starts[0] = 0;
    for (size_t base = 0; base < end; base += sizeof high) {
        uint64_t bytes;
        memcpy(&bytes, text.data + base, sizeof bytes);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
        bytes = __builtin_bswap64(bytes);
#endif
        high |= bytes;
        /* The top bit of each byte up to the space. */
        uint64_t low = ~(((bytes & 0x7f * ones) + (0x7f - ' ') * ones) | bytes) & 0x80 * ones;
        for (; low; low &= low - 1) {
            size_t at = base + (size_t)__builtin_ctzll(low) / 8;
            if (at >= end)
                break;
            if (text.data[at] == '\t') {
                gapped |= at == field;
                field = at + 1;
                line->starts[columns < CONLLU_COLUMNS ? columns : CONLLU_COLUMNS] = (uint32_t)field;
                columns++;
            } else if (text.data[at] == '\n' || text.data[at] == '\r') {
                end = at;
            } else {
                line->spaced = true;
            }
        }
    }
    line->text = span_before(text, end);
    line->columns = columns;
    line->gapped = gapped || end == field;
    line->starts[CONLLU_COLUMNS] = (uint32_t)end + 1;
    line->ascii = !(high & 0x80 * ones);
}

#endif
