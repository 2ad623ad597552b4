/* Command tests. A new one is a row:
 *
 *     CASE(funchead, moves_a_preposition, .run = "conllu-funchead",
 *          .in = "= go/VERB/0/root to/ADP/3/case Rome/PROPN/1/obl",
 *          .out = "= go/VERB/0/root to/ADP/1/case Rome/PROPN/2/obl");
 *
 * `run` is a bash script. It runs in an empty folder of its own, with the commands on its PATH,
 * $DATA naming testdata/, $TOP the checkout and $BUILD the build folder. Its input is also in the
 * file "in" there. What is left out must be empty or 0.
 *
 * Shell of more than about three lines goes in an executable file in tests/scripts/, which is on
 * the PATH too: .run = "long-tree.sh 100 i-1 | conllu-lift".
 *
 * The script runs under `set -euo pipefail`: it ends at the first command that fails, in a pipe
 * too, with that command's status. So:
 *   - Where a command should fail and the script go on, write "exits.sh 2 conllu-lift gone".
 *   - Join commands with ";". Bash overlooks a failure before "&&" and after "!".
 *   - Cut a pipe short with "sed -n 1,2p". With head or "grep -q" the writer may die of SIGPIPE.
 *   - Two empty files are equal: where a test only compares, let it also show some of the output.
 *
 * $TESTED_BUILD, if set, names another build whose commands are to be tested.
 *
 * A text that starts with "= " is shorthand for sentences (see expand_trees), and one that starts
 * with "@" names a file in testdata/. At the end of `out`, "..." stands for anything. At the end of
 * `err` it stands for the rest of the line, and may not take the place of the cause. */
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

/* The folder of the build whose commands are tested. */
const char *tested_build(void);

/* Skip the test if this program is not installed. */
void require_program(const char *name);

#endif
