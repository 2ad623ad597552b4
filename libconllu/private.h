/* What only this project's commands need of the library. They link it statically, so none of this
 * is installed or exported, and any release may change it. */
#ifndef CONLLU_PRIVATE_H
#define CONLLU_PRIVATE_H

#include "conllu.h"

#define CONLLU_DUMMY_FORM "<ROOT>"
#define CONLLU_PADDING 16 /* bytes that may be read past the end of any field */

/* Modes in which a sentence has only a source. In the first that is the bytes through the next
 * blank line, decoded but unchecked, and conllu_sentence_columns tells what was declared. In the
 * second it is a line, or what has arrived of it up to a space. */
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

/* A conllu_read_function that fails with a cause of its own calls this, and returns 0. */
void conllu_reader_fail(conllu_reader *reader, const char *cause);

size_t conllu_sentence_count_lines(const conllu_sentence *sentence, conllu_kind kind);

/* conllu_word_field of every word at once, into fields[1] to fields[words]. */
void conllu_words_column(const conllu_sentence *sentence, conllu_column column,
                         conllu_span *fields);

/* Take out every range, or every empty node. DEPS that refer to one are the caller's to change. */
void conllu_sentence_remove_lines(conllu_sentence *sentence, conllu_kind kind);

/* As conllu_word_remove, in linear time, for each word whose element of `gone` is true. Their
 * dependents go to the nearest ancestor that stays. CONLLU_INVALID if no word would. */
conllu_status conllu_words_remove(conllu_sentence *sentence, const bool *gone);

/* Take out the lines that `goes` picks, which it is asked in order. Nothing is renumbered. */
typedef bool conllu_line_test(const conllu_sentence *sentence, size_t line, const void *context);
void conllu_sentence_remove_lines_if(conllu_sentence *sentence, conllu_line_test *goes,
                                     const void *context);

/* Where a column stands in the sentence's lines, from 0, or CONLLU_ABSENT. A declared name, such as
 * PARSEME:MWE, is matched in any letter case. */
#define CONLLU_ABSENT UINT8_MAX
unsigned conllu_column_position(const conllu_sentence *sentence, conllu_column column);
unsigned conllu_declared_position(const conllu_sentence *sentence, conllu_span name);
conllu_span conllu_word_field_at(const conllu_sentence *sentence, conllu_id id, unsigned position);

/* As conllu_word_set_field, for a range or an empty node too. */
conllu_status conllu_line_set_field(conllu_sentence *sentence, size_t line, conllu_column column,
                                    conllu_span value);

/* Put "_" at these positions of every line but the comments. None may be that of ID. */
conllu_status conllu_sentence_blank(conllu_sentence *sentence, const uint8_t *positions,
                                    size_t count);

#define CONLLU_MOST_DIGITS 10 /* of an ID */

/* Write a number in decimal, with no NUL. Returns the end of what it wrote. */
static inline char *conllu_put_number(char *text, uint64_t number)
{
    if (number < 100) { /* nearly every ID, and no branch on its length */
        text[0] = (char)('0' + (unsigned)number / 10);
        text += number >= 10;
        text[0] = (char)('0' + (unsigned)number % 10);
        return text + 1;
    }
    size_t size = 0;
    for (uint64_t rest = number; rest > 0; rest /= 10)
        size++;
    for (size_t at = size; at > 0; number /= 10)
        text[--at] = (char)('0' + number % 10);
    return text + size;
}

#endif
