#include "driver/archive.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum { LONGEST_MAGIC = 6, NOT_STARTED = 127 };

static const struct {
    const char *program;
    const char *suffix;
    const char *magic;
} formats[] = {
    {"gzip", ".gz", "\x1f\x8b"},
    {"xz", ".xz", "\xfd\x37zXZ"},
    {"zstd", ".zst", "\x28\xb5\x2f\xfd"},
    {"zstd", ".zstd", "P*M\x18"}, /* a skippable frame, as pzstd starts with */
    {"bzip2", ".bz2", "BZh"},
};

const char *archive_program_to_write(const char *path)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (span_ends(span_of(path), formats[i].suffix))
            return formats[i].program;
    return NULL;
}

/* Text can start with "BZh" too. A bzip2 file goes on with a digit, and then with the magic number
 * of a block ("1A...") or of the end ("\x17r..."). */
static bool is_text_after_all(conllu_span start)
{
    return span_starts(start, "BZh") && !span_ends(start, "1A") && !span_ends(start, "\x17r");
}

const char *archive_program_to_read(const char *path, int fd)
{
    char bytes[LONGEST_MAGIC];
    ssize_t size = pread(fd, bytes, sizeof bytes, 0);
    if (size < LONGEST_MAGIC)
        return archive_program_to_write(path);
    if ((bytes[0] & 0xf0) == 'P') /* such a frame may start with any of 16 bytes */
        bytes[0] = 'P';
    conllu_span start = {bytes, sizeof bytes};
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (span_starts(start, formats[i].magic) && !is_text_after_all(start))
            return formats[i].program;
    return NULL;
}

static void close_if_open(int *fd)
{
    if (*fd >= 0)
        close(*fd);
    *fd = -1;
}

/* Close both ends on exec. If another child inherited one, the program on this pipe would never see
 * the end of its data. */
static bool make_private(int ends[2])
{
    for (size_t i = 0; i < 2; i++) {
        int moved = fcntl(ends[i], F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
        if (moved < 0)
            return false;
        close(ends[i]);
        ends[i] = moved;
    }
    return true;
}

/* Returns 0 or an error number. */
static int spawn(archive *a, const int standard[3], bool writing)
{
    /* Without -n, gzip would store the time, and no two runs would give the same bytes. */
    const char *flags = !writing ? "-dc" : strcmp(a->program, "gzip") == 0 ? "-cn" : "-c";
    char *const arguments[] = {(char *)a->program, (char *)flags, NULL};
    posix_spawn_file_actions_t actions;
    int error = posix_spawn_file_actions_init(&actions);
    if (error)
        return error;
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO && !error; fd++)
        error = posix_spawn_file_actions_adddup2(&actions, standard[fd], fd);
    signal(SIGCHLD, SIG_DFL); /* with SIGCHLD ignored, the exit status would be lost */
    if (!error)
        error = posix_spawnp(&a->child, a->program, &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

static void blame_start(archive *a, int error)
{
    snprintf(a->cause, sizeof a->cause, "this file needs the program %s, which %s%s", a->program,
             error == ENOENT ? "is not installed or not in PATH" : "cannot be started: ",
             error == ENOENT ? "" : strerror(error));
}

bool archive_start(archive *a, const char *program, int file, bool writing)
{
    *a = (archive){.program = program};
    int data[2] = {-1, -1};
    int complaints[2] = {-1, -1};
    /* Data is written through a socket, because send() can avoid SIGPIPE, which would end the run
     * without a message. The program's standard error is read only at the end, so that pipe is
     * non-blocking: the program must not wait for room in it. */
    bool ready = (writing ? socketpair(AF_UNIX, SOCK_STREAM, 0, data) : pipe(data)) == 0 &&
                 make_private(data) && pipe(complaints) == 0 && make_private(complaints) &&
                 fcntl(complaints[0], F_SETFL, O_NONBLOCK) == 0 &&
                 fcntl(complaints[1], F_SETFL, O_NONBLOCK) == 0;
    const int standard[] = {writing ? data[1] : file, writing ? file : data[1], complaints[1]};
    int error = ready ? spawn(a, standard, writing) : errno;
    close_if_open(&data[1]);
    close_if_open(&complaints[1]);
    if (error) {
        a->child = 0;
        close_if_open(&data[0]);
        close_if_open(&complaints[0]);
        blame_start(a, error);
    }
    a->data = data[0];
    a->complaints = complaints[0];
    return !error;
}

bool archive_write(const archive *a, conllu_span text)
{
    while (text.size > 0) {
        ssize_t sent = send(a->data, text.data, text.size, MSG_NOSIGNAL);
        if (sent >= 0)
            text = span_from(text, (size_t)sent);
        else if (errno != EINTR)
            return false;
    }
    return true;
}

/* The cause in the program's messages: "unexpected end of file" of "gzip: stdin: unexpected end of
 * file". It is in the last line that is no warning and no report of progress, but bzip2 goes on
 * with advice. */
static conllu_span gist_of(conllu_span messages)
{
    conllu_span line = span_of("");
    for (conllu_span next; !span_starts(line, "bzip2:") && span_split(&messages, '\n', &next);)
        if (next.size > 0 && !span_contains(next, span_of("warning:")) &&
            !span_starts(span_trimmed(next), "(stdin)") && !span_starts(next, "Ignore "))
            line = next;
    while (line.size > 0 && strchr(" ;.", line.data[line.size - 1]))
        line.size--;
    size_t start = line.size - span_ends(line, ":");
    while (start > 0 && line.data[start - 1] != ':')
        start--;
    line = span_from(line, start);
    return span_from(line, span_starts(line, " "));
}

static void blame_end(archive *a, int status)
{
    char message[4096];
    ssize_t size = read(a->complaints, message, sizeof message);
    conllu_span gist = gist_of((conllu_span){message, size > 0 ? (size_t)size : 0});
    bool cut_off =
        span_contains(gist, span_of("nexpected")) || span_contains(gist, span_of("premature"));
    if (gist.size > 0 && !WIFSIGNALED(status))
        snprintf(a->cause, sizeof a->cause, "%s%s failed: %.*s",
                 cut_off ? "the archive is cut off; " : "", a->program, (int)gist.size, gist.data);
    else if (WIFSIGNALED(status))
        snprintf(a->cause, sizeof a->cause, "%s was ended by signal %d", a->program,
                 WTERMSIG(status));
    else if (WEXITSTATUS(status) == NOT_STARTED)
        blame_start(a, ENOENT);
    else
        snprintf(a->cause, sizeof a->cause, "%s failed with status %d", a->program,
                 WEXITSTATUS(status));
}

bool archive_finish(archive *a)
{
    if (a->child == 0)
        return a->cause[0] == '\0';
    close_if_open(&a->data);
    int status = -1;
    while (waitpid(a->child, &status, 0) < 0 && errno == EINTR)
        continue;
    a->child = 0;
    if (status != 0)
        blame_end(a, status);
    close_if_open(&a->complaints);
    return status == 0;
}

void archive_abandon(archive *a)
{
    if (a->child > 0)
        kill(a->child, SIGKILL);
    archive_finish(a);
}
