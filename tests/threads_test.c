/* Output, messages and exit status are the same for any number of threads. */
#include "support/command.h"

#include <criterion/parameterized.h>
#include <glob.h>
#include <stdlib.h>

/* About 1.5 MB, with each kind of message now and then in its second half. */
static buffer faulty_treebank(void)
{
    static const char *const faults[] = {
        "1\ta\t_\tX\t_\t_\t_\t_\t_\t_\n\n", "1\ta\t_\tX\t_\t_\t0\troot\t_\t_\n", "1\t\xff\n\n",
        "1\ta\t_\tX\t_\t_\t0\tx|y~\t_\t_\r\n\r\n", "1\ta\t_\tX\t_\t_\t1\tx\t_\t_\n\n"};
    random_source random = {1};
    buffer text = {0};
    for (size_t i = 0; i < 3000; i++) {
        add_random_sentence(&text, &random, &(tree_recipe){14, .extras = true});
        if (i >= 1500 && i % 50 == 0)
            buffer_add_string(&text, faults[i / 50 % COUNT_OF(faults)]);
    }
    return text;
}

typedef struct {
    char name[64];
} command_name;

/* Whatever is in the build is tested, so a new command needs no row. */
ParameterizedTestParameters(threads, each_command)
{
    static command_name commands[100];
    char pattern[4096];
    snprintf(pattern, sizeof pattern, "%s/bin/*", tested_build());
    glob_t found;
    if (glob(pattern, GLOB_NOCHECK, NULL, &found) != 0 || found.gl_pathc > COUNT_OF(commands))
        abort();
    size_t count = found.gl_pathc;
    for (size_t i = 0; i < count; i++)
        snprintf(commands[i].name, sizeof commands[i].name, "%s",
                 strrchr(found.gl_pathv[i], '/') + 1);
    globfree(&found);
    return cr_make_param_array(command_name, commands, count);
}

ParameterizedTest(command_name *command, threads, each_command)
{
    char script[128];
    snprintf(script, sizeof script, "threads-matrix.sh %s", command->name);
    buffer text = faulty_treebank();
    assert_prints(script, buffer_span(&text), span_of(""));
    buffer_free(&text);
}

Test(threads, columns_and_line_numbers_cross_blocks)
{
    buffer text = {0};
    buffer_add_string(&text, "# global.columns = HEAD ID\n");
    for (int i = 0; i < 200000; i++)
        buffer_add_string(&text, i == 100000  ? "# global.columns = ID HEAD\n1\t0\n\n"
                                 : i < 100000 ? "0\t1\n\n"
                                              : "1\t0\n\n");
    assert_prints(
        "echo '1\t2' | cat in - | exits.sh 2 conllu-proj -j4 --keep=projective 2>&1 >out |"
        "cut -d: -f3; cmp in out",
        buffer_span(&text), span_of("400003\n"));
    buffer_free(&text);
}

/* The command has read little when its first output arrives, and then waits for us. */
Test(threads, a_file_may_shrink_while_it_is_read)
{
    buffer text = faulty_treebank();
    assert_prints("threads-shrink.sh", buffer_span(&text), span_of(""));
    buffer_free(&text);
}

/* The recipe of conllu-recipes(7). */
Test(threads, shards_give_what_one_run_gives)
{
    require_program("parallel");
    buffer text = random_treebank(1, 1000, &(tree_recipe){14, .extras = true});
    assert_prints("threads-shards.sh", buffer_span(&text), span_of("1000\n"));
    buffer_free(&text);
}

Test(threads, many_fit_a_limit_on_address_space)
{
    outcome probe = run_command("ulimit -v 20000; conllu-lift --version", span_of(""));
    int status = probe.status;
    outcome_free(&probe);
    if (status != 0)
        cr_skip_test("this build, as one with a sanitizer, cannot start under the limit");
    buffer text = faulty_treebank();
    assert_prints("threads-limits.sh", buffer_span(&text), span_of("48\n"));
    buffer_free(&text);
}

/* The burst starts threads. Then each sentence is sent only once the one before has come out. */
Test(threads, a_sentence_comes_out_at_once_after_a_burst)
{
    buffer text = random_treebank(1, 3000, &(tree_recipe){14, .extras = true});
    assert_prints("threads-trickle.sh", buffer_span(&text), span_of("50\n"));
    buffer_free(&text);
}

Test(threads, a_file_read_side_by_side_gives_what_a_pipe_gives)
{
    buffer text = faulty_treebank();
    assert_prints("threads-side-by-side.sh", buffer_span(&text),
                  span_of("in 6\nreturns 6\nwide 6\nlong 18\ndeclared 12\noffset 6\n"));
    buffer_free(&text);
}

Test(threads, a_file_may_grow_while_it_is_read)
{
    buffer text = random_treebank(1, 6000, &(tree_recipe){14, .extras = true});
    assert_prints(
        "cp in f; conllu-lift -j4 f | (dd bs=1 count=1 2>/dev/null; cat in >>f; cat) >out;"
        "conllu-lift in in | cmp - out; conllu-proj --summary out | cut -f2",
        buffer_span(&text), span_of("sentences\n12000\n"));
    buffer_free(&text);
}
