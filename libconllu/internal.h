/* What the library's files share with each other, the driver, the checker and the repairer. Those
 * link it statically, so none of this is installed or exported, and any release may change it. */
#ifndef CONLLU_INTERNAL_H
#define CONLLU_INTERNAL_H

#include "conllu.h"

#include <string.h>

/* Readers */

/* What one read gives. With the last two, a sentence has only its source. */
typedef enum {
    CONLLU_UNIT_SENTENCE,
    CONLLU_UNIT_PARAGRAPH, /* the bytes through the next blank line, decoded but unchecked */
    CONLLU_UNIT_LINE       /* a line, or what has arrived of it up to a space */
} conllu_unit;

/* Call it before the first read. */
void conllu_reader_set_unit(conllu_reader *reader, conllu_unit unit);

/* Untidiness that the reader puts right. */
typedef enum conllu_quirk {
    CONLLU_QUIRK_ENCODING = 1, /* not UTF-8 */
    CONLLU_QUIRK_BYTE_ORDER_MARK = 2,
    CONLLU_QUIRK_CARRIAGE_RETURN = 4,
    CONLLU_QUIRK_TRAILING_SPACE = 8,
    CONLLU_QUIRK_EXTRA_BLANK_LINE = 16,
    CONLLU_QUIRK_MISSING_BLANK_LINE = 32
} conllu_quirk;

/* The conllu_quirk bits met since this reader was opened or split off. */
unsigned conllu_reader_quirks(const conllu_reader *reader);

/* A conllu_read_function that fails with a cause of its own calls this, and returns 0. */
void conllu_reader_fail(conllu_reader *reader, const char *cause);

/* Call it before reading. A doubted layout is dropped for an input whose first sentence it cannot
 * read, if the usual columns or the input's own declaration fit that sentence better. */
void conllu_reader_doubt_layout(conllu_reader *reader, bool doubt);

/* Only one thread at a time may split a reader. Meanwhile each of the others can load into its part
 * the bytes that it expects to come next. Loading empties `part` and calls `function` once, for up
 * to `size` bytes. It returns how many were loaded; a failure gives 0. */
size_t conllu_part_load(conllu_reader *part, size_t size, conllu_read_function *function,
                        void *context);

/* Tell `reader` that the bytes in `part` are those that its own function would give next. On true,
 * that function must skip them, and conllu_reader_split(reader, part, size) must follow. False if
 * the bytes cannot be used where they lie, as when they need decoding. */
bool conllu_reader_adopt(conllu_reader *reader, const conllu_reader *part);

/* The text of a part that has just been split off; empty if "global." is nowhere in it. */
conllu_span conllu_part_with_declarations(const conllu_reader *part);

/* Show `visit` a part's unread sentences with words, which stay unread. False if it said stop. */
typedef bool conllu_visitor(void *context, const conllu_sentence *sentence);
bool conllu_part_preview(conllu_reader *part, conllu_sentence *room, conllu_visitor *visit,
                         void *context);

/* Layouts: which column stands where */

#define CONLLU_DECLARATION "global.columns"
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
    char names[512];
} conllu_layout;

extern const conllu_layout conllu_standard_layout;
extern const conllu_layout conllu_narrow_layout;

const conllu_layout *conllu_layout_of(const conllu_sentence *sentence);

/* Take up the value of "# global.columns", unless the layout was given. */
void conllu_layout_declare(conllu_layout *layout, conllu_span names);
/* As conllu_reader_set_layout. Returns what is wrong with `text`, or NULL. */
const char *conllu_layout_give(conllu_layout *layout, const char *text);

static inline bool conllu_has_width(const conllu_layout *layout, size_t width)
{
    return width == layout->width ||
           (layout->open && width > layout->width && width < CONLLU_ABSENT);
}

/* Raw lines, as they stand in the input */

static inline bool conllu_starts_with(conllu_span text, const char *prefix)
{
    size_t size = strlen(prefix);
    return text.size >= size && memcmp(text.data, prefix, size) == 0;
}

static inline bool conllu_equals(conllu_span text, const char *string)
{
    return text.size == strlen(string) && conllu_starts_with(text, string);
}

/* Cut the first line off `text`. False if no whole line is left. */
bool conllu_take_line(conllu_span *text, conllu_span *line);

/* Less the byte-order marks at its start. */
conllu_span conllu_without_bom(conllu_span line);
conllu_span conllu_without_trailing_space(conllu_span line);
bool conllu_is_blank(conllu_span line);
size_t conllu_count_fields(conllu_span line);

/* The offset of the first NUL or byte that is not UTF-8, or `size`. */
size_t conllu_scan_unsound(const char *text, size_t size);

/* Empty if the line has no such column. */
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

/* Is `line` the comment "# key = value"? */
bool conllu_comment_value(conllu_span line, const char *key, conllu_span *value);

/* One sentence of untidy text. */
typedef struct {
    size_t size;  /* in bytes, with its blank line */
    size_t lines; /* with its blank line */
    bool blank;   /* it ends in a blank line */
    bool glued;   /* the next sentence follows with no blank line */
} conllu_extent;

/* Measure the first sentence in the whole lines of `text`, and take up the columns it declares. */
conllu_extent conllu_measure(conllu_span text, conllu_layout *layout);

#endif
