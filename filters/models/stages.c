#include "models/stages.h"

#include "driver/process.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CANNOT_RUN = 126, MOST_LOG_BYTES = 1 << 16, MOST_LOG_LINES = 20, PATIENCE = 10 };

short_text short_text_of(const char *format, ...)
{
    short_text result;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(result.text, sizeof result.text, format, arguments);
    va_end(arguments);
    return result;
}

void track_add(track *t, stage s, const char *format, ...)
{
    if (!RESERVE(t->stages, t->capacity, t->count + 1)) {
        t->commands.failed = true;
        return;
    }
    s.command = t->commands.size;
    t->stages[t->count++] = s;
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&t->commands, format, arguments);
    va_end(arguments);
    buffer_add_char(&t->commands, '\0');
}

void track_free(track *t)
{
    free(t->stages);
    buffer_free(&t->commands);
}

void stages_find_commands(const char *argv0)
{
    /* With no slash, the program was found on the PATH, where the others are likely to be too. */
    char *self = realpath("/proc/self/exe", NULL);
    if (!self && strchr(argv0, '/'))
        self = realpath(argv0, NULL);
    const char *old = getenv("PATH");
    buffer path = {0};
    if (self)
        buffer_printf(&path, "%.*s:%s%c", (int)(strrchr(self, '/') - self), self,
                      old ? old : "/usr/bin:/bin", '\0');
    if (self && !path.failed)
        setenv("PATH", path.data, 1);
    buffer_free(&path);
    free(self);
}

static short_text log_of(const track *t, size_t index)
{
    return short_text_of("%s.log%zu", t->name.text, index);
}

static void redirect(const folder *f, int fd, const char *name)
{
    int flags = fd == STDIN_FILENO ? O_RDONLY : O_WRONLY | O_CREAT | O_TRUNC;
    if (!descriptor_redirect(fd, folder_file(f, name).text, flags))
        _exit(CANNOT_RUN);
}

static void become_stage(const folder *f, const track *t)
{
    const stage *s = &t->stages[t->done];
    setpgid(0, 0); /* so that it can be stopped with all that it has started */
    folder_release_signals(f);
    redirect(f, STDERR_FILENO, log_of(t, t->done).text);
    redirect(f, STDIN_FILENO, s->from.text);
    redirect(f, STDOUT_FILENO, s->to.text);
    if (s->steps)
        _exit((int)chain_filter(*s->steps, s->back));
    mkdir(t->model.text, 0777);
    if (setenv("MODEL", path_of("%s/model", t->model.text).text, 1) == 0 &&
        setenv("SEED", short_text_of("%ju", (uintmax_t)t->seed).text, 1) == 0 &&
        (!t->heldout.text[0] || setenv("HELDOUT", folder_file(f, t->heldout.text).text, 1) == 0) &&
        setenv("INPUT", folder_file(f, s->from.text).text, 1) == 0 &&
        (s->kind == STAGE_USERS || chdir(f->path) == 0))
        execlp("sh", "sh", "-c", t->commands.data + s->command, (char *)NULL);
    diag_error(NOWHERE, "cannot run sh: %s", strerror(errno));
    _exit(CANNOT_RUN);
}

static pid_t fork_or_complain(void)
{
    pid_t child = fork();
    if (child < 0)
        diag_error(NOWHERE, "cannot start a process: %s", strerror(errno));
    return child;
}

static void start(const folder *f, track *t)
{
    pid_t child = fork_or_complain();
    if (child == 0)
        become_stage(f, t);
    if (child < 0) {
        t->status = CANNOT_RUN;
        return;
    }
    setpgid(child, child);
    t->running = child;
}

/* The status as a shell gives it, or -1 if the child is still running. */
static int reap(pid_t child)
{
    int status;
    pid_t ended = waitpid(child, &status, WNOHANG);
    if (ended <= 0)
        return ended == 0 ? -1 : CANNOT_RUN;
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

/* `target` is the child, or its group. */
static void stop(const folder *f, pid_t child, pid_t target)
{
    kill(target, SIGTERM);
    for (int waits = 0; reap(child) < 0; waits++) {
        folder_wait(f);
        if (waits == PATIENCE)
            kill(target, SIGKILL);
    }
}

exit_status stage_filter(const folder *f, const filter *steps, cli_settings settings, void *config,
                         const char *to)
{
    settings.output = NULL;
    settings.verbose = false;
    pid_t child = fork_or_complain();
    if (child == 0) {
        folder_release_signals(f);
        redirect(f, STDOUT_FILENO, to);
        _exit((int)filter_run(steps, &settings, config));
    }
    int status = EXIT_TROUBLE;
    while (child > 0 && (status = reap(child)) < 0) {
        if (!folder_wait(f)) {
            stop(f, child, child);
            return EXIT_TROUBLE;
        }
    }
    return status < EXIT_TROUBLE ? (exit_status)status : EXIT_TROUBLE;
}

static void show_progress(const track *tracks, size_t count)
{
    size_t done = 0;
    size_t all = 0;
    const char *what = NULL;
    for (const track *t = tracks; t < tracks + count; t++) {
        done += t->done;
        all += t->count;
        if (t->running && !what)
            what = t->stages[t->done].what.text;
    }
    if (what)
        diag_progress("%zu of %zu steps done; %s", done, all, what);
}

/* Note what has ended, and start what may start. A failure ends the tracks after its own. Returns
 * how many are running. */
static size_t advance(const folder *f, track *tracks, size_t count, size_t width)
{
    size_t running = 0;
    bool doomed = false;
    for (track *t = tracks; t < tracks + count; t++) {
        int status = t->running && !doomed ? reap(t->running) : -1;
        if (t->running && doomed)
            stop(f, t->running, -t->running);
        if (status >= 0 || doomed)
            t->running = 0;
        if (status == EXIT_FINDING && t->stages[t->done].may_find) {
            t->finding = EXIT_FINDING;
            status = 0;
        }
        if (status > 0)
            t->status = status;
        t->done += status == 0;
        doomed |= t->status != 0;
        running += t->running != 0;
    }
    for (track *t = tracks; t < tracks + count && t->status == 0 && running < width; t++) {
        if (t->running || t->done == t->count)
            continue;
        start(f, t);
        running += t->running != 0;
    }
    return running;
}

/* Our own commands' warnings go out under this command's name. */
static void pass_on(conllu_span log, const char *track_name)
{
    for (conllu_span line; span_split(&log, '\n', &line);) {
        size_t name = span_find(line, ' ') + 1;
        if (name < line.size)
            diag_error((place){track_name, 0, NULL}, "%.*s", (int)(line.size - name),
                       line.data + name);
    }
}

static void show_last_lines(conllu_span log)
{
    size_t start = log.size;
    for (int lines = 0; start > 0; start--)
        if (log.data[start - 1] == '\n' && start < log.size && ++lines == MOST_LOG_LINES)
            break;
    diag_print(span_from(log, start));
    if (log.size > 0 && !span_ends(log, "\n"))
        diag_print(span_of("\n"));
}

/* In double quotes, the user's shell turns "parser $MODEL" into "parser ". */
static void report_failure(const track *t)
{
    const stage *s = &t->stages[t->done];
    conllu_span command = span_of(t->commands.data + s->command);
    bool has_gap = span_ends(command, " ") || span_contains(command, span_of("\"\""));
    diag_error(NOWHERE, "%s failed with status %d: %s%s", s->what.text, t->status, command.data,
               has_gap && !span_contains(command, span_of("MODEL"))
                   ? "; it has no $MODEL, so put it in single quotes"
                   : "");
}

/* False if the track failed. Its stages are then forgotten, so that more can be added. */
static bool report(const folder *f, track *t, bool quiet)
{
    for (size_t i = 0; i < t->done + (t->status != 0); i++) {
        buffer log = {0};
        file_path path = folder_file(f, log_of(t, i).text);
        stage_kind kind = t->stages[i].kind;
        if (i == t->done && read_file_end(path.text, MOST_LOG_BYTES, &log))
            show_last_lines(buffer_span(&log));
        else if (i < t->done && (kind == STAGE_NAMED || (kind == STAGE_HEARD && !quiet)) &&
                 read_file_end(path.text, MOST_LOG_BYTES, &log))
            pass_on(buffer_span(&log), kind == STAGE_NAMED ? t->name.text : NULL);
        buffer_free(&log);
        remove(path.text);
    }
    if (t->status != 0)
        report_failure(t);
    t->count = t->done = t->commands.size = 0;
    return t->status == 0;
}

bool tracks_run(const folder *f, track *tracks, size_t count, size_t width, bool quiet)
{
    for (size_t i = 0; i < count; i++) {
        if (tracks[i].commands.failed) {
            diag_no_memory();
            return false;
        }
    }
    while (advance(f, tracks, count, width) > 0) {
        show_progress(tracks, count);
        if (folder_wait(f))
            continue;
        for (track *t = tracks; t < tracks + count; t++)
            if (t->running)
                stop(f, t->running, -t->running);
        return false;
    }
    for (size_t i = 0; i < count; i++)
        if (!report(f, &tracks[i], quiet))
            return false;
    return true;
}
