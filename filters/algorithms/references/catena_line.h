/* The catena line, "# catena_inseparability = 3<1=7<2", when a sentence's words are renumbered. */
#ifndef REFERENCES_CATENA_LINE_H
#define REFERENCES_CATENA_LINE_H

#include "base/workspace.h"

/* The new ID of a word, or 0 if it is gone. A faulty line may hold any number from 1 up. */
typedef uint64_t catena_renumbering(const void *context, uint64_t id);

/* Add the line's value with each ID renumbered. Where a word goes, so does one of the signs beside
 * it; a "<" stays. All else is copied, so that a line that a person spaced or spoilt comes back. */
void catena_line_add_renumbered(buffer *out, conllu_span value, catena_renumbering *renumber,
                                const void *context);

/* Do that to the sentence's line, if it has one. */
conllu_status catena_line_renumber(workspace *work, conllu_sentence *sentence,
                                   catena_renumbering *renumber, const void *context);

/* Take out the line, and any repeat of it. */
conllu_status catena_line_drop(conllu_sentence *sentence);

#endif
