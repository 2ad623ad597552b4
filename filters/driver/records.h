/* Input that is not CoNLL-U. Text that holds trees is cut into records of whole lines in which the
 * brackets balance, so that memory is bounded and reading can go on after a broken tree. */
#ifndef DRIVER_RECORDS_H
#define DRIVER_RECORDS_H

#include "base/cursor.h"
#include "base/workspace.h"
#include "driver/input.h"

typedef struct {
    bracketing brackets;
    /* Parse the tree at the cursor into the context, or blame a line. `take` does not always
     * follow. */
    conllu_status (*parse)(void *context, workspace *work, cursor *c);
    /* Use the tree just parsed, whose record starts on `line`. CONLLU_UNREADABLE ends reading. */
    conllu_status (*take)(void *context, workspace *work, uint64_t line);
    void *context;
} record_handler;

/* Read all of `in`, which is open in INPUT_TEXT. Faults are reported and dealt with as
 * --on-error says, and show in in->status. */
void records_read(input *in, const record_handler *handler);

/* Read the next line, or part of a long or slow one, into in->sentence. False at the end and after
 * trouble. A fault in the text sets `*spoilt`, and is reported unless that was set already, so
 * clear it at the end of each line. */
bool text_next(input *in, bool *spoilt);

/* Add all the text of `in` to `text`. False after trouble, which has been reported. */
bool text_read_whole(input *in, buffer *text, size_t most_bytes);

#endif
