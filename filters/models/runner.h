/* The one runner of parsers that are programs of their own, for conllu-train, conllu-parse and
 * conllu-trial. The sets wait in a temporary folder, as "plain.train", "plain.heldout" and
 * "plain.test". Each voter has a track, whose files are named after it: NAME.train and NAME.test
 * are what its parser gets, and NAME is the parse, converted back. */
#ifndef MODELS_RUNNER_H
#define MODELS_RUNNER_H

#include "models/recipe.h"
#include "models/stages.h"

typedef struct {
    const plan *plan;
    const cli_settings *settings;
    size_t width; /* how many tracks may run at once */
    folder folder;
    track tracks[RECIPE_VOTERS];
} runner;

/* Set the first two, and call this. The folder is made in `parent`, or with NULL in TMPDIR. If
 * this succeeds, runner_close must follow. */
bool runner_open(runner *r, const char *parent);
exit_status runner_close(runner *r); /* a finding if a parser skipped a sentence */

typedef enum {
    INTAKE_TRAINING, /* sentences with no tree are left out */
    INTAKE_GOLD,     /* it is to be scored, or scored against */
    INTAKE_TEXT      /* its trees are hidden; its malformed sentences have been reported */
} intake_role;

/* Copy `count` files, or with none standard input, to the file `to` in the folder. */
exit_status intake(const folder *f, const char *to, intake_role role, cli_settings settings,
                   const char *const *paths, size_t count);

/* Read these files into "plain.train", and the plan's held-out file, if it has one. */
exit_status runner_take_training_sets(runner *r, const char *const *paths, size_t count);

/* Convert "plain.train" for each voter, and "plain.heldout" if the plan has one. */
bool runner_convert_training_sets(runner *r);

/* Make "plain.test" of the file `from`, without its trees, and convert it for each voter. */
bool runner_convert_test_set(runner *r, const char *from, const char *layout);

/* These two add stages to a voter's track, whose `model` is set. runner_go runs all that were
 * added. */
void runner_add_training(runner *r, size_t index);
void runner_add_parsing(runner *r, size_t index);
bool runner_go(runner *r);

#endif
