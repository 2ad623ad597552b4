/* Cuts a line into fields, where there is only one sensible way, and adds the row to a draft. */
#ifndef REPAIR_ROWS_H
#define REPAIR_ROWS_H

#include "algorithms/repair/draft.h"

conllu_status read_row(draft *d, const excerpt *p, conllu_span text, uint64_t line);

/* For a token that is a tab or a line break, and so has torn its row: `rest` is what stands after
 * it. False if that is not the rest of a row. */
bool read_space_row(draft *d, conllu_span id, conllu_span rest, uint64_t line);

/* In the reader's words, if it stopped at this line too, and with the layout that may fit. */
conllu_status refuse_line(draft *d, const excerpt *p, uint64_t line, const char *cause);

#endif
