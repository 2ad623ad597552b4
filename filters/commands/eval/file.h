/* A file that is being scored, and what in it the user is warned of. */
#ifndef EVAL_FILE_H
#define EVAL_FILE_H

#include "algorithms/recognition/style.h"
#include "algorithms/score/scored_text.h"
#include "driver/input.h"

/* Each is warned of once a file. */
typedef enum { ODD_TREELESS, ODD_ROOTS, ODD_CYCLE, ODD_MARK, ODD_TAG, ODD_DEPS, ODDITIES } oddity;

typedef struct {
    input in;
    bool needs_tags; /* to tell punctuation by */
    bool has_edges;
    head_style style;
    bool warned[ODDITIES];
    uint64_t last_line; /* of its last word so far */
} scored_file;

/* The next sentence that has words; NULL at the end or after trouble. */
const conllu_sentence *scored_file_next(scored_file *from, workspace *work);

/* As scored_text_add, for the sentence that scored_file_next gave. */
bool scored_file_add(scored_file *from, scored_text *t, const conllu_sentence *sentence,
                     symbols *labels);

typedef struct {
    const scored_file *from;
    const scored_text *scored;
} mismatch_side;

/* Report that two texts differ. They are the same before this offset. */
void report_mismatch(mismatch_side gold, mismatch_side system, size_t offset);

#endif
