/* The parser's output: the operands, read as one run of sentences beside the original. */
#ifndef CONLLX_PARSED_H
#define CONLLX_PARSED_H

#include "driver/input.h"

/* Start with only the settings. */
typedef struct {
    cli_settings settings;
    input in; /* its `sentence` is the last one read */
    size_t opened;
    uint64_t end_line; /* the last of that sentence, or 0 if the input has had none */
    buffer messages;   /* about that sentence, for the caller to print */
} parsed_files;

/* Read the next sentence that has words or is malformed. */
conllu_status parsed_next(parsed_files *files);
void parsed_close(parsed_files *files);

#endif
