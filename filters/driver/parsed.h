/* For a command that puts a parser's output into the original. The filter runs over the original,
 * and reads the operands beside it as one run of sentences. */
#ifndef DRIVER_PARSED_H
#define DRIVER_PARSED_H

#include "driver/filter.h"

/* Start with the mode. parsed_run sets the next three. */
typedef struct {
    input_mode mode;
    unsigned columns;
    cli_settings settings;
    bool is_unicode; /* the parser was given UTF-8, so --encoding is not for its output */
    input in;        /* its `sentence` is the last one read */
    size_t opened;
    uint64_t end_line; /* the last of that sentence, or 0 if the input has had none */
    buffer messages;   /* about that sentence, for parsed_report */
} parsed_files;

/* Read the next sentence that has words or is malformed. */
conllu_status parsed_next(parsed_files *files);
/* Give out those messages: in their place among the job's, or at once if `j` is NULL. */
void parsed_report(const parsed_files *files, job *j);
void parsed_close(parsed_files *files);

/* Run `f`, which must be in_order and take malformed sentences, over the file `*original`. The
 * operands must have the columns that it must have. */
exit_status parsed_run(parsed_files *files, const filter *f, cli_settings settings,
                       char *const *original, void *config);

/* What a step returns for a malformed sentence of the original. The parser's copy, if it was given
 * one, is passed over, unless `files` is NULL. */
conllu_status parsed_refuse_original(job *j, const conllu_sentence *original, parsed_files *files);

/* And for a malformed one of the parser's, which stands for the original's as --on-error says. */
conllu_status parsed_take_malformed(job *j, const parsed_files *files);

/* A warning; it takes the original's name. */
#define PARSED_SWAPPED                                                                             \
    "this has a sent_id and %s has none; are the files swapped? --into names the original"

#endif
