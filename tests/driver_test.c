/* The contract that every command keeps. */
#include "driver/diag.h"
#include "support/command.h"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#define BEFORE "v/X/0/root to/ADP/3/case a/X/1/obl"
#define AFTER "v/X/0/root to/ADP/1/case a/X/2/obl"
#define CYCLE "a/X/1/x"
#define MARKED "v/X/0/root a/X/1/x~"
#define FAULTY "= " BEFORE "\n" CYCLE "\n" MARKED "\n" BEFORE
#define FIRST_FAULT "conllu-funchead: in:5: the heads form a cycle: 1 -> 1; try conllu-fix\n"
#define BOTH_FAULTS                                                                                \
    FIRST_FAULT                                                                                    \
    "conllu-funchead: in:8: DEPREL 'x~' has the mark '~': the input is already converted\n"

CASE(driver, several_inputs, .run = "conllu-funchead in - in", .in = "= " BEFORE,
     .out = "= " AFTER "\n" AFTER "\n" AFTER);
CASE(driver, missing_file, .run = "conllu-funchead in none in", .in = "= " BEFORE,
     .out = "= " AFTER, .status = 2,
     .err = "conllu-funchead: none: cannot read: No such file or directory\n");
CASE(driver, stop, .run = "conllu-funchead in", .in = FAULTY, .out = "= " AFTER, .status = 2,
     .err = FIRST_FAULT);
CASE(driver, pass, .run = "conllu-funchead --on-error=pass in", .in = FAULTY,
     .out = "= " AFTER "\n" CYCLE "\n" MARKED "\n" AFTER, .status = 1, .err = BOTH_FAULTS);
CASE(driver, drop, .run = "conllu-funchead -q --on-error=drop in", .in = FAULTY,
     .out = "= " AFTER "\n" AFTER, .status = 1, .err = BOTH_FAULTS);
CASE(driver, pass_loses_no_byte_and_keeps_sentences_apart,
     .run = "printf 'a \\000\\377 \\n\\t\\n# b\\nc' >f; exits.sh 1 conllu-lift --on-error=pass f f "
            "2>/dev/null | tr '\\000\\377' 0F",
     .out = "a 0F \n\t\n# b\nc\n\na 0F \n\t\n# b\nc\n\n");
CASE(driver, quiet_hides_warnings, .run = "conllu-funchead -q", .in = "= a/X/_/_",
     .out = "= a/X/_/_");

CASE(driver, output_in_place,
     .run = "chmod 640 in; ln -s in link; conllu-funchead -o link in; ls -A; ls -l in | cut -c-10; "
            "test -L link && cut -sf7 in",
     .in = "= " BEFORE, .out = "in\nlink\n-rw-r-----\n0\n1\n2\n");
CASE(driver, output_through_a_dangling_link,
     .run =
         "umask 22; mkdir d; ln -s new d/link; conllu-funchead -o d/link; ls -l d/new | cut -c-10",
     .out = "-rw-r--r--\n");
CASE(driver, failure_keeps_the_old_file,
     .run = "conllu-funchead -o in in || echo $? $(ls -A) >&2; cat in", .in = FAULTY, .out = FAULTY,
     .err = FIRST_FAULT "2 in\n");
CASE(driver, output_to_a_pipe,
     .run = "mkfifo p; conllu-funchead -o p in & cat p; wait $!; test -p p", .in = "= " BEFORE,
     .out = "= " AFTER);
CASE(driver, output_to_an_open_file, .run = "conllu-lift in; conllu-funchead -o /dev/stdout",
     .in = "= " BEFORE, .out = "= " BEFORE "\n" AFTER);
CASE(driver, output_to_no_folder, .run = "conllu-funchead -o a/b", .status = 2,
     .err = "conllu-funchead: a/b: cannot write: No such file or directory\n");
CASE(driver, full_disk, .run = "conllu-funchead >/dev/full", .in = "= " BEFORE, .status = 2,
     .err = "conllu-funchead: standard output: cannot write: No space left on device\n");
CASE(driver, file_too_large, .run = "ulimit -f 1; conllu-funchead -o f || echo $? $(ls -A)",
     .in = "@sample.conllu", .out = "2 in\n",
     .err = "conllu-funchead: f: cannot write: File too large\n");
CASE(driver, appending_to_the_input, .run = "conllu-funchead in >>in", .in = "= " BEFORE,
     .status = 2,
     .err =
         "conllu-funchead: in: the input is also the output; to change a file in place, use -o\n");
CASE(driver, a_closed_pipe_is_silent,
     .run = "yes \"$(cat in)\n\" | exits.sh 141 conllu-funchead | head -n 4 || test "
            "${PIPESTATUS[1]} = 0",
     .in = "= " BEFORE, .out = "= " AFTER);
CASE(driver, a_stop_does_not_wait_for_more_input, .run = "driver-stop.sh", .in = "= " BEFORE,
     .out = "80000\n", .err = "conllu-funchead: p:80001: plain text...");

CASE(driver, interrupted, .run = "driver-killed.sh INT; ls -A", .in = "= " BEFORE,
     .out = "INT\nold\nf\nin\np\n");
CASE(driver, terminated, .run = "driver-killed.sh TERM; ls -A", .in = "= " BEFORE,
     .out = "TERM\nold\nf\nin\np\n");
#define KILLED_BY(name)                                                                            \
    CASE(driver, signal_##name, .run = "driver-killed.sh " #name "; ls -A", .in = "= " BEFORE,     \
         .out = #name "\nold\nf\nin\np\n")
KILLED_BY(USR1);
KILLED_BY(USR2);
KILLED_BY(ALRM);
KILLED_BY(VTALRM);
KILLED_BY(PROF);
CASE(driver, killed, .run = "driver-killed.sh KILL", .in = "= " BEFORE, .out = "KILL\nold\n");

#define CLOSED "conllu-lift: -: cannot read: standard input is closed\n"
CASE(driver, closed_input, .run = "conllu-lift <&-", .status = 2, .err = CLOSED);
CASE(driver, closed_input_keeps_the_old_file, .run = "exits.sh 2 conllu-lift -o in <&-; cat in",
     .in = "= " BEFORE, .out = "= " BEFORE, .err = CLOSED);
CASE(driver, closed_input_by_another_name,
     .run = "exits.sh 2 conllu-lift -o in /dev/stdin <&- 2>err; cat in", .in = "= " BEFORE,
     .out = "= " BEFORE);
CASE(driver, closed_input_is_no_other_file, .run = "conllu-diff in - <&-", .in = "= " BEFORE,
     .status = 2, .err = "conllu-diff: -: cannot read: standard input is closed\n");
CASE(driver, closed_output, .run = "conllu-lift in >&-", .in = "= " BEFORE, .status = 2,
     .err = "conllu-lift: standard output: cannot write: Bad file descriptor\n");
CASE(driver, no_message_lands_in_the_file, .run = "conllu-funchead -v -o f in <&- >&- 2>&-; cat f",
     .in = "= a/X/_/_\n" BEFORE, .out = "= a/X/_/_\n" AFTER);

Test(driver, a_non_blocking_standard_error_loses_nothing)
{
    static char text[1 << 20]; /* more than a pipe holds */
    int ends[2];
    cr_assert(pipe(ends) == 0 && fcntl(ends[1], F_SETFL, O_NONBLOCK) == 0);
    pid_t child = fork();
    if (child == 0) {
        dup2(ends[1], STDERR_FILENO);
        diag_print((conllu_span){text, sizeof text});
        _exit(0);
    }
    close(ends[1]);
    size_t total = 0;
    for (ssize_t count; (count = read(ends[0], text, 64)) > 0;)
        total += (size_t)count;
    waitpid(child, NULL, 0);
    cr_assert_eq(total, sizeof text);
}

#define MISUSE(name, arguments, message)                                                           \
    CASE(driver, name, .run = "conllu-lift " arguments, .status = 2,                               \
         .err = "conllu-lift: " message "; see 'conllu-lift --help'\n")
MISUSE(unknown_option, "--nope", "unknown or ambiguous option '--nope'");
MISUSE(unknown_letter, "-vx", "unknown option '-x'");
MISUSE(missing_value, "-o", "--output needs a value");
MISUSE(needless_value, "--verify=1", "--verify takes no value");
MISUSE(wrong_choice, "--on-error=skip", "--on-error takes stop|pass|drop, not 'skip'");
MISUSE(wrong_number, "-j0", "--jobs takes a whole number from 1 to 1024, not '0'");
MISUSE(unknown_encoding, "--encoding=runes", "unknown encoding 'runes'; 'iconv -l' lists them");
MISUSE(verify_in_reverse, "-r --verify",
       "--verify checks the forward conversion, so it cannot go with --reverse");
CASE(driver, version, .run = "conllu-lift --version",
     .out = "conllu-lift (conllu-filters) " CONLLU_VERSION "\n");

/* script(1) lends a terminal. */
Test(driver, a_terminal_is_told_of_reading_and_progress)
{
    require_program("script");
    buffer text = long_sentence(3, LONG_CHAIN);
    assert_prints(
        "script -qec conllu-lift /dev/null </dev/null | grep -c 'reading from the terminal';"
        "script -qec '(cat in; sleep 2; cat in) | conllu-lift >/dev/null' /dev/null </dev/null |"
        "grep -c 'conllu-lift: 2 sentences, 0 MB'",
        buffer_span(&text), span_of("1\n1\n"));
    buffer_free(&text);
}
