/* The parts of conllu-select. */
#ifndef SELECT_SELECT_H
#define SELECT_SELECT_H

#include "algorithms/prepare/sieve.h"
#include "driver/filter.h"

/* Fill the tests that name a file, --ids and --exclude. Trouble has been reported. */
exit_status lists_read(sieve *s, const cli_settings *settings);

/* A sentence that cannot be written as it comes, because its document is still being judged, or it
 * is in a sample or a shuffle. It is stored in a buffer with all that the driver must know to write
 * it after any other sentence: this record, the columns' names, the wide comments in force and the
 * text. A buffer holds one sentence, or one document. */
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
