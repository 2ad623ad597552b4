/* Sentences that cannot be written as they come: those of a document that is still being judged,
 * and those of a sample or a shuffle. Each is stored in a buffer with all that the driver must know
 * to write it after any other sentence. A buffer holds one sentence, or one document. */
#ifndef SELECT_HOLDER_H
#define SELECT_HOLDER_H

#include "driver/filter.h"

/* In the buffer, this is followed by the columns' names, the wide comments in force and the text.
 */
typedef struct {
    size_t columns_size, in_force_size, text_size;
    uint64_t sentences, documents, paragraphs; /* the job's counts */
    const char *file;
    uint64_t line;
    conllu_id words;
    bool declares; /* its columns */
    bool is_plain; /* as in a seam */
} held_sentence;

/* Start with zeroes, and the first three. */
typedef struct {
    filter_totals *totals;
    bool shuffles, documents;
    held_sentence last_held, last_written;
    uint64_t sentences, words; /* written */
} holder;

/* `copy` is the text of a malformed sentence, and else empty. For a shuffle, the sentence loses its
 * declaration of columns, whose place is the file's start. */
conllu_status holder_add(holder *h, buffer *held, const job *j, conllu_sentence *sentence,
                         conllu_span copy);
void holder_write(holder *h, conllu_span held);

#endif
