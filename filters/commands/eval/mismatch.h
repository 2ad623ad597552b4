/* The message for files whose texts differ. */
#ifndef EVAL_MISMATCH_H
#define EVAL_MISMATCH_H

#include "commands/eval/file.h"

typedef struct {
    const scored_file *from;
    const scored_text *scored;
} mismatch_side;

/* The two texts are the same before this offset. */
void report_mismatch(mismatch_side gold, mismatch_side system, size_t offset);

#endif
