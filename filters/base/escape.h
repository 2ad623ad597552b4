/* Users' text, made safe for a terminal and for a cell of a report. What would act on a terminal,
 * break a line, turn the rest of it around, or be refused by XML is written out, as \x1b or
 * \u202e; so are bytes that are not UTF-8. */
#ifndef BASE_ESCAPE_H
#define BASE_ESCAPE_H

#include "base/buffer.h"

/* How control characters are spelt. Scripts read each style, so none can give way. */
typedef enum {
    ESCAPE_BYTES, /* in messages and reports: \t, \xc2\x85 */
    ESCAPE_CODES, /* in conllu-draw's pictures: \x09, \u0085 */
    ESCAPE_JSON   /* in reports that become JSON: \u0009, with JSON_BACKSLASH for the backslash */
} escape_style;

/* Two bytes that UTF-8 never has. A cell with JSON_TEXT in it is a string, even if it is "12" or
 * "NA". JSON_BACKSLASH tells an escape from a backslash that the user wrote. */
#define JSON_TEXT "\xfe"
#define JSON_BACKSLASH "\xff"

/* From now on buffer_add_escaped() adds JSON_TEXT, and uses ESCAPE_JSON. Call it before threads. */
void escape_cells_for_json(void);

/* The offset of the first character that needs it, or the size. */
size_t escape_find(conllu_span text);

void escape_add(buffer *out, conllu_span text, escape_style style);

#endif
