/* Reading one input on several threads; as private as private.h.
 *
 * Only one thread at a time may split a reader. Meanwhile the others load the bytes that they
 * expect to come next into their parts, so that little is left to do when their turn comes. A part
 * is the same whether or not its bytes were loaded ahead. */
#ifndef CONLLU_AHEAD_H
#define CONLLU_AHEAD_H

#include "conllu.h"

/* Drop what `part` holds, and call `function` once for up to `size` bytes. Returns how many it has
 * loaded. A failure gives 0, and is left for the reader to meet. */
size_t conllu_part_load(conllu_reader *part, size_t size, conllu_read_function *function,
                        void *context);

/* The bytes loaded are those that the reader's own function would give next. If this returns true,
 * that function must skip them, and conllu_reader_split(reader, part, size) must follow. False if
 * they cannot be used where they lie, as when they need decoding. */
bool conllu_reader_adopt(conllu_reader *reader, const conllu_reader *part);

#endif
