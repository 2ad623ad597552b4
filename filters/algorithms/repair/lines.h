/* Guesses from its looks what a line of a damaged treebank is meant to be. The library classifies
 * only lines that have their tabs, as it must not guess; here spaces or commas may stand for them,
 * comments may be indented, and prose and tags are told from rows. */
#ifndef REPAIR_LINES_H
#define REPAIR_LINES_H

#include "algorithms/validate/grammar.h"
#include "internal.h"

/* The layout for names such as "ID FORM HEAD", or for the usual ten if `names` is empty. */
conllu_layout layout_named(conllu_span names);

typedef enum {
    LINE_BLANK,
    LINE_COMMENT,
    LINE_OPENING_TAG, /* <s id="1"> */
    LINE_CLOSING_TAG,
    LINE_PROSE,  /* the rest of a comment, or no part of a treebank */
    LINE_NUMBER, /* prose, or the ID of a token that is a line break */
    LINE_ROW
} line_kind;

line_kind line_kind_of(const conllu_layout *columns, conllu_span line);

/* One field of a line that has not been cut into fields yet; empty if the line lacks it. */
conllu_span line_field(const conllu_layout *columns, conllu_span row, conllu_column column);

static inline bool is_gap(char byte)
{
    return byte == ' ' || byte == '\t';
}

static inline bool is_unspecified(conllu_span field)
{
    return field.size == 0 || span_is(field, "_");
}

/* Read an ID leniently, unlike conllu_id_parse(): " 3", "03" and "3.0" all mean word 3. */
node_id read_id(conllu_span field);
/* Is the field a negative number? Some tools write -1 for no head. */
bool is_negative(conllu_span field);
/* True for "root" in any case and with any subtype, suffix or mark: "ROOT", "root@scrap". */
bool is_root_label(conllu_span deprel);

/* Is this the comment "# key = value"? As conllu_comment_value(), but with any white space. */
bool comment_has_key(conllu_span comment, const char *key, conllu_span *value);

/* Add text as a value in MISC, with the escapes of UD's SpacesAfter: "a b|c" becomes "a\sb\pc". */
void add_for_misc(buffer *out, conllu_span text);

#endif
