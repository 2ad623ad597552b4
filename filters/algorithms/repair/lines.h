/* What a line of a damaged treebank is meant to be, going by its looks. */
#ifndef REPAIR_LINES_H
#define REPAIR_LINES_H

#include "algorithms/validate/grammar.h"

enum { CONLLX_WIDTH = 8 };

typedef struct {
    size_t width;
    size_t positions[CONLLU_COLUMNS]; /* the width or more, for a column that is lacking */
} column_map;

/* No names stand for the usual ten. */
column_map column_map_of(conllu_span names);

typedef enum {
    LINE_BLANK,
    LINE_COMMENT,
    LINE_OPENING_TAG, /* <s id="1"> */
    LINE_CLOSING_TAG,
    LINE_PROSE,  /* the rest of a comment, or no part of a treebank */
    LINE_NUMBER, /* prose, or the ID of a token that is a line break */
    LINE_ROW
} line_kind;

line_kind line_kind_of(const column_map *columns, conllu_span line);

/* Take a line off text whose every line has its end. */
static inline bool take_line(conllu_span *text, conllu_span *line)
{
    return text->size > 0 && span_split(text, '\n', line);
}

/* A field of a row that has not been cut yet; empty if there is none. */
conllu_span line_field(const column_map *columns, conllu_span row, conllu_column column);

size_t count_bytes(conllu_span text, char byte);

static inline bool is_gap(char byte)
{
    return byte == ' ' || byte == '\t';
}

static inline bool is_unspecified(conllu_span field)
{
    return field.size == 0 || span_is(field, "_");
}

/* Whatever white space is around it. */
node_id read_id(conllu_span field);
/* Some tools write -1 for no head. */
bool is_negative(conllu_span field);
/* "root" in any case, with whatever subtype, suffix or mark. */
bool is_root_label(conllu_span deprel);

/* Add text that MISC could not hold as it is, with the escapes of UD's SpacesAfter. */
void add_for_misc(buffer *out, conllu_span text);

#endif
