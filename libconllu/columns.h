/* Other columns than the usual ten, for this project's commands; as private as private.h.
 *
 * Under a layout (conllu_reader_set_layout), conllu_sentence_columns gives its names, in the order
 * of the fields of conllu_line_text. Where the file has no ID, the reader puts one in front of
 * both, and writing leaves it out again. A line of conll2009 or extra may have more fields than
 * names. To go through the other columns of a line, malformed or not:
 *
 *     conllu_span fields = conllu_line_text(sentence, line), value;
 *     for (size_t position = 0; span_split(&fields, '\t', &value); position++) {
 *         conllu_heading heading = conllu_heading_at(sentence, position);
 *         if (heading.column == CONLLU_OTHER_COLUMN)
 *             printf("%s=%.*s\n", heading.name, (int)value.size, value.data);
 *     }
 *
 * base/advice.h recognises the layout of a file that was read without one. */
#ifndef CONLLU_COLUMNS_H
#define CONLLU_COLUMNS_H

#include "conllu.h"

#define CONLLU_OTHER_COLUMN ((conllu_column)CONLLU_COLUMNS)
#define CONLLU_NAMES_SIZE 512

typedef struct {
    conllu_column column;
    /* Past the named ones: APRED1, APRED2 in conll2009, and COLUMN11, COLUMN12 elsewhere. */
    char name[CONLLU_NAMES_SIZE];
} conllu_heading;

/* The column at this position of a line, from 0. */
conllu_heading conllu_heading_at(const conllu_sentence *sentence, size_t position);

/* Its columns are those of conllu_reader_set_layout, and no declaration in the text counts. */
bool conllu_sentence_has_layout(const conllu_sentence *sentence);

/* The names that an output must declare for this sentence: none for the usual ten, and none under a
 * layout, which will be given again when the output is read. */
static inline conllu_span conllu_declared_columns(const conllu_sentence *sentence)
{
    return conllu_sentence_has_layout(sentence) ? (conllu_span){"", 0}
                                                : conllu_sentence_columns(sentence);
}

/* False if the reader has put them in. */
bool conllu_sentence_has_ids(const conllu_sentence *sentence);

/* Why conllu_reader_set_layout would refuse this, or NULL. */
const char *conllu_layout_problem(const char *layout);

/* Before reading: if the layout cannot read the input's first sentence, and that fits its own
 * declaration or the usual columns better, the layout is not to apply to this input. */
void conllu_reader_doubt_layout(conllu_reader *reader, bool doubt);

#endif
