/* Cuts a line into fields, where there is only one sensible way, and adds the row to a draft. */
#ifndef REPAIR_ROWS_H
#define REPAIR_ROWS_H

#include "algorithms/repair/draft.h"

conllu_status read_row(draft *d, const excerpt *p, conllu_span text, uint64_t line);

/* Add the row of a token that is a tab or a line break, and so has broken its row in two. `rest` is
 * the text after the token. False if `rest` is not the rest of a row. */
bool read_space_row(draft *d, conllu_span id, conllu_span rest, uint64_t line);

/* Refuse the sentence for this line. The reader's cause replaces `cause` if it blames the same
 * line, and the message suggests a --layout if one fits. */
conllu_status refuse_line(draft *d, const excerpt *p, uint64_t line, const char *cause);

#endif
