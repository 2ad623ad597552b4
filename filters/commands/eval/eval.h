/* The parts of conllu-eval. */
#ifndef EVAL_EVAL_H
#define EVAL_EVAL_H

#include "algorithms/query/query.h"
#include "algorithms/recognition/style.h"
#include "algorithms/score/score.h"
#include "driver/input.h"

enum { MOST_SYSTEMS = 2 };

/* Start with {0} and the options. The caller frees the labels and the tallies. */
typedef struct {
    score_options options;
    bootstrap_options bootstrap;
    word_query where; /* a gold word is scored if it meets all the conditions */
    size_t systems;
    symbols labels;
    tally tallies[MOST_SYSTEMS];
    uint64_t words; /* of the gold file */
} evaluation;

/* The operands are the gold file and the systems'. Trouble has been reported. */
exit_status evaluation_run(evaluation *e, const cli_settings *settings);

/* Add the scores as TSV. With two systems, this runs the bootstrap. Trouble has been reported. */
exit_status evaluation_report(const evaluation *e, buffer *out);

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
