#include "support/command.h"

#include <fcntl.h>
#include <ftw.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATH_SIZE = 4096 };

void read_file(buffer *text, const char *path)
{
    FILE *file = fopen(path, "rb");
    cr_assert_not_null(file, "cannot read %s", path);
    char chunk[4096];
    for (size_t size; (size = fread(chunk, 1, sizeof chunk, file)) > 0;)
        buffer_add(text, (conllu_span){chunk, size});
    fclose(file);
    terminate(text);
}

static void redirect(int fd, const char *path, int flags)
{
    int opened = open(path, flags, 0600);
    if (opened < 0 || dup2(opened, fd) < 0)
        _exit(126);
    close(opened);
}

static void export_path(const char *name, const char *path)
{
    char *absolute = realpath(path, NULL);
    if (!absolute || setenv(name, absolute, 1) != 0)
        _exit(126);
    free(absolute);
}

const char *tested_build(void)
{
    const char *tested = getenv("TESTED_BUILD");
    return tested ? tested : BUILD_FOLDER;
}

static void become_shell(const char *script, const char *folder)
{
    export_path("TOP", ".");
    export_path("DATA", "testdata");
    export_path("BUILD", tested_build());
    buffer path = {0};
    buffer_printf(&path, "%s/bin:%s/tests/scripts:%s", getenv("BUILD"), getenv("TOP"),
                  getenv("PATH"));
    setenv("PATH", terminate(&path), 1);
    setenv("LC_ALL", "C", 1);
    if (chdir(folder) != 0)
        _exit(126);
    redirect(STDOUT_FILENO, "out", O_WRONLY | O_CREAT);
    redirect(STDERR_FILENO, "err", O_WRONLY | O_CREAT);
    redirect(STDIN_FILENO, "work/in", O_RDONLY);
    signal(SIGPIPE, SIG_DFL);
    signal(SIGINT, SIG_DFL);
    if (chdir("work") == 0)
        execlp("bash", "bash", "-euo", "pipefail", "-O", "inherit_errexit", "-c", script,
               (char *)NULL);
    _exit(126);
}

static int remove_entry(const char *path, const struct stat *info, int type, struct FTW *where)
{
    (void)info, (void)type, (void)where;
    return remove(path);
}

static const char *inside(char path[PATH_SIZE], const char *folder, const char *name)
{
    cr_assert_lt(snprintf(path, PATH_SIZE, "%s/%s", folder, name), PATH_SIZE);
    return path;
}

outcome run_command(const char *script, conllu_span input)
{
    char folder[PATH_SIZE];
    char path[PATH_SIZE];
    const char *temporary = getenv("TMPDIR");
    inside(folder, temporary ? temporary : "/tmp", "conllu-test-XXXXXX");
    cr_assert_not_null(mkdtemp(folder));
    cr_assert_eq(mkdir(inside(path, folder, "work"), 0700), 0);
    FILE *file = fopen(inside(path, folder, "work/in"), "wb");
    cr_assert(file && fwrite(input.data, 1, input.size, file) == input.size && fclose(file) == 0);

    pid_t child = fork();
    if (child == 0)
        become_shell(script, folder);
    int status = 0;
    cr_assert(child > 0 && waitpid(child, &status, 0) == child);
    outcome result = {.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status)};
    read_file(&result.out, inside(path, folder, "out"));
    read_file(&result.err, inside(path, folder, "err"));
    nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    return result;
}

void outcome_free(outcome *result)
{
    buffer_free(&result->out);
    buffer_free(&result->err);
}

static buffer resolve(const char *text)
{
    buffer resolved = {0};
    char path[PATH_SIZE];
    if (text && text[0] == '@')
        read_file(&resolved, inside(path, "testdata", text + 1));
    else if (text && span_starts(span_of(text), "= "))
        expand_trees(&resolved, text + 2);
    else if (text)
        buffer_add_string(&resolved, text);
    return resolved;
}

static void assert_stream(const buffer *found, const char *text, bool one_line)
{
    buffer expected = resolve(text);
    conllu_span actual = buffer_span(found);
    if (span_ends(buffer_span(&expected), "...")) {
        expected.size -= 3;
        cr_assert(expected.size > 0 && !span_ends(buffer_span(&expected), ": "),
                  "'%s' would accept any text; give the cause", text);
        cr_assert(!one_line || actual.size <= expected.size ||
                      !memchr(actual.data + expected.size, '\n', actual.size - expected.size - 1),
                  "more messages than expected: %s", actual.data);
        actual.size = actual.size < expected.size ? actual.size : expected.size;
    }
    assert_same_text(actual, buffer_span(&expected));
    buffer_free(&expected);
}

void check_command(const command_case *row)
{
    buffer input = resolve(row->in);
    outcome result = run_command(row->run, buffer_span(&input));
    assert_stream(&result.err, row->err, true);
    assert_stream(&result.out, row->out, false);
    cr_assert_eq(result.status, row->status, "exit status %d, expected %d", result.status,
                 row->status);
    outcome_free(&result);
    buffer_free(&input);
}

void assert_prints(const char *script, conllu_span input, conllu_span expected)
{
    outcome result = run_command(script, input);
    cr_assert(result.status == 0 && result.err.size == 0, "%s: exit status %d: %.500s", script,
              result.status, result.err.data);
    assert_same_text(buffer_span(&result.out), expected);
    outcome_free(&result);
}

void require_program(const char *name)
{
    outcome result = run_command("command -v \"$(cat)\"", span_of(name));
    outcome_free(&result);
    if (result.status != 0)
        cr_skip_test("%s is not installed", name);
}
