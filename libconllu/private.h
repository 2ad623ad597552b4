/* What only this project's commands need of the library. They link it statically, so none of this
 * is installed or exported, and any release may change it. */
#ifndef CONLLU_PRIVATE_H
#define CONLLU_PRIVATE_H

#include "conllu.h"

#define CONLLU_DUMMY_FORM "<ROOT>"
#define CONLLU_PADDING 16 /* bytes that may be read past the end of any field */

/* Modes in which a sentence has only a source. In the first that is the bytes through the next
 * blank line, decoded but unchecked; in the second a line, or what has arrived of it up to a space.
 */
#define CONLLU_MODE_PARAGRAPHS ((conllu_mode)100)
#define CONLLU_MODE_TEXT ((conllu_mode)101)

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

#endif
