/* Output, messages and exit status are the same for any number of threads. */
#include "support/command.h"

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

static void assert_same_for_all_jobs(const char *command)
{
    static const char *const policies[] = {"stop", "pass", "drop"};
    static const char *const ways[] = {"%s -v -j1 --on-error=%s", "%s -v -j2 --on-error=%s",
                                       "cat | %s -v -j7 --on-error=%s", "%s -v -j7 --on-error=%s"};
    buffer text = faulty_treebank();
    for (size_t policy = 0; policy < COUNT_OF(policies); policy++) {
        outcome results[COUNT_OF(ways)];
        for (size_t way = 0; way < COUNT_OF(ways); way++) {
            char script[128];
            snprintf(script, sizeof script, ways[way], command, policies[policy]);
            results[way] = run_command(script, buffer_span(&text));
            assert_same_text(buffer_span(&results[way].err), buffer_span(&results[0].err));
            assert_same_text(buffer_span(&results[way].out), buffer_span(&results[0].out));
            cr_assert_eq(results[way].status, policy == 0 ? 2 : 1);
        }
        cr_assert(results[0].out.size > 0 && strstr(results[0].err.data, "invalid UTF-8"));
        for (size_t way = 0; way < COUNT_OF(ways); way++)
            outcome_free(&results[way]);
    }
    buffer_free(&text);
}

#define SAME(name, command)                                                                        \
    Test(threads, name)                                                                            \
    {                                                                                              \
        assert_same_for_all_jobs(command);                                                         \
    }
SAME(funchead, "conllu-funchead --verify")
SAME(lift, "conllu-lift")
SAME(root, "conllu-root --first")
SAME(proj, "conllu-proj")
SAME(proj_summary, "conllu-proj --summary")

Test(threads, columns_and_line_numbers_cross_blocks)
{
    buffer text = {0};
    buffer_add_string(&text, "# global.columns = HEAD ID\n");
    for (int i = 0; i < 200000; i++)
        buffer_add_string(&text, i == 100000  ? "# global.columns = ID HEAD\n1\t0\n\n"
                                 : i < 100000 ? "0\t1\n\n"
                                              : "1\t0\n\n");
    assert_prints("echo '1\t2' | cat in - | conllu-proj -j4 --keep=projective 2>&1 >out | cut -d: "
                  "-f3; cmp in out",
                  buffer_span(&text), span_of("400003\n"));
    buffer_free(&text);
}

/* The command has read little when its first output arrives, and then waits for us. */
Test(threads, a_file_may_shrink_while_it_is_read)
{
    buffer text = faulty_treebank();
    assert_prints("for i in 1 2 3; do conllu-lift -q --on-error=drop in 2>/dev/null | conllu-proj "
                  "--keep=projective | sed s,\\|,,g; done >f; size=$(wc -c <f);"
                  "(conllu-proj -q -j2 --keep=projective f 2>/dev/null; echo $? >status) | (head "
                  "-c 1; : >f; cat) >out;"
                  "test \"$(cat status)\" -le 2 && test \"$(wc -c <out)\" -lt \"$size\" && "
                  "conllu-lift -q out | cmp - out",
                  buffer_span(&text), span_of(""));
    buffer_free(&text);
}

/* The recipe of conllu-filters(7). */
Test(threads, shards_give_what_one_run_gives)
{
    require_program("parallel");
    buffer text = random_treebank(1, 1000, &(tree_recipe){14, .extras = true});
    assert_prints(
        "export HOME=$PWD; conllu-funchead in >whole;"
        "parallel --pipepart -a in --block 60k --recend '\\n\\n' -k conllu-funchead -j1 | cmp - "
        "whole;"
        "conllu-proj --summary in | sed 1d | cut -f2-5 >whole;"
        "parallel --pipepart -a in --block 60k --recend '\\n\\n' -k conllu-proj -j1 --summary |"
        "awk -F'\\t' -vOFS='\\t' '$1 != \"file\" { for (i = 2; i <= 5; i++) s[i] += $i }"
        "END { print s[2], s[3], s[4], s[5] }' | cmp - whole && cut -f1 whole",
        buffer_span(&text), span_of("1000\n"));
    buffer_free(&text);
}
