/* Which column stands where, and where a sentence ends in untidy text. */
#ifndef CONLLU_LAYOUT_H
#define CONLLU_LAYOUT_H

#include "columns.h"
#include "private.h"

#include <string.h>

#define CONLLU_ABSENT UINT8_MAX
#define CONLLU_NARROW 8 /* the columns of a CoNLL-X file without PHEAD and PDEPREL */

typedef struct {
    uint8_t position[CONLLU_COLUMNS]; /* or CONLLU_ABSENT */
    uint8_t width;
    uint8_t named;     /* the columns that have names; in a sentence an open layout may be wider */
    bool given;        /* by the caller, so declarations do not count */
    bool open;         /* any number of columns may follow the named ones */
    bool numbered;     /* the input has no ID: tidying puts one first, and writing leaves it out */
    bool keeps_spaces; /* a space at the end of a line belongs to its last column */
    const char *problem; /* why the declaration cannot be used, or NULL */
    size_t names_size;   /* 0 if nothing was declared */
    char names[CONLLU_NAMES_SIZE];
} conllu_layout;

extern const conllu_layout conllu_standard_layout;
extern const conllu_layout conllu_narrow_layout;

/* Take up the value of "# global.columns", unless the layout was given. */
void conllu_layout_declare(conllu_layout *layout, conllu_span names);
/* As conllu_reader_set_layout. Returns what is wrong with `text`, or NULL. */
const char *conllu_layout_give(conllu_layout *layout, const char *text);

static inline bool conllu_has_width(const conllu_layout *layout, size_t width)
{
    return width == layout->width ||
           (layout->open && width > layout->width && width < CONLLU_ABSENT);
}

/* A column of a line as it stands in the input; empty if there is none. */
conllu_span conllu_source_field(conllu_span line, const conllu_layout *layout,
                                conllu_column column);

/* Where ID is not the first column, a word may start with "#". Its ID or HEAD gives it away. */
bool conllu_is_word_with_hash(conllu_span line, const conllu_layout *layout);

static inline bool conllu_is_comment(conllu_span line, const conllu_layout *layout)
{
    return line.size > 0 && line.data[0] == '#' &&
           ((layout->position[CONLLU_ID] == 0 && !layout->numbered) ||
            !conllu_is_word_with_hash(line, layout));
}

/* One sentence of untidy text. */
typedef struct {
    size_t size;  /* with its blank line */
    size_t lines; /* likewise */
    bool blank;   /* it ends in a blank line */
    bool glued;   /* the next sentence follows with none */
} conllu_extent;

/* Measure the first sentence in the whole lines of `text`, and take up the columns it declares. */
conllu_extent conllu_measure(conllu_span text, conllu_layout *layout);

/* Cut the first line off `text`. False if no whole line is left. */
bool conllu_take_line(conllu_span *text, conllu_span *line);

conllu_span conllu_without_mark(conllu_span line);
conllu_span conllu_without_trailing_space(conllu_span line);
bool conllu_is_blank(conllu_span line);
size_t conllu_count_fields(conllu_span line);

/* Is `line` the comment "# key = value"? */
bool conllu_comment_value(conllu_span line, const char *key, conllu_span *value);

static inline bool conllu_starts_with(conllu_span text, const char *prefix)
{
    size_t size = strlen(prefix);
    return text.size >= size && memcmp(text.data, prefix, size) == 0;
}

static inline bool conllu_equals(conllu_span text, const char *string)
{
    return text.size == strlen(string) && conllu_starts_with(text, string);
}

#endif
