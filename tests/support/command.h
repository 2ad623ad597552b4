/* Command tests. A new one is a row:
 *
 *     CASE(funchead, moves_a_preposition, .run = "conllu-funchead",
 *          .in = "= go/VERB/0/root to/ADP/3/case Rome/PROPN/1/obl",
 *          .out = "= go/VERB/0/root to/ADP/1/case Rome/PROPN/2/obl");
 *
 * `run` is a shell script. It runs in an empty folder of its own, with the commands on its PATH,
 * $DATA naming testdata/, $TOP the checkout and $BUILD the build folder. Its input is also in the
 * file "in" there. What is left out must be empty or 0.
 *
 * $TESTED_BUILD, if set, names another build whose commands are to be tested.
 *
 * A text that starts with "= " is shorthand for sentences (see expand_trees), and one that starts
 * with "@" names a file in testdata/. In `out` and `err`, "..." at the end stands for anything. */
#ifndef SUPPORT_COMMAND_H
#define SUPPORT_COMMAND_H

#include "support/trees.h"

typedef struct {
    const char *run;
    const char *in;
    int status;
    const char *out;
    const char *err;
} command_case;

void check_command(const command_case *row);

#define CASE(suite, name, ...)                                                                     \
    Test(suite, name)                                                                              \
    {                                                                                              \
        check_command(&(const command_case){__VA_ARGS__});                                         \
    }

/* For a test that makes its own input, or looks at the output itself. */
typedef struct {
    int status;
    buffer out; /* each has a NUL after its end */
    buffer err;
} outcome;

outcome run_command(const char *script, conllu_span input);
void outcome_free(outcome *result);

/* Run a script on `input`, and assert that it exits 0 with no message and prints `expected`. */
void assert_prints(const char *script, conllu_span input, conllu_span expected);

/* Add a whole file to `text`, with a NUL after its end. */
void read_file(buffer *text, const char *path);

/* Skip the test if this program is not installed. */
void require_program(const char *name);

#endif
