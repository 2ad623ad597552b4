#include "driver/output.h"

#include "driver/process.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40, WORTH_WRITING = 65536, LONGEST_LINK = 4096 };
enum { USUAL_SCREEN = 80 };

static bool fail(output *out, const char *action)
{
    if (!out->failed && errno != EPIPE)
        diag_error((place){out->name, 0, NULL}, "cannot %s: %s", action, strerror(errno));
    out->failed = true;
    return false;
}

static void fail_to_compress(output *out)
{
    const archive *a = &out->compressor;
    diag_error((place){out->name, 0, NULL}, "cannot write: %s%s",
               a->cause[0] ? a->cause : a->program, a->cause[0] ? "" : " ended too soon");
    out->failed = true;
}

/* The path of `name` in the folder of `path`, for the caller to free. An absolute `name` stays as
 * it is. */
static char *beside(const char *path, const char *name)
{
    const char *slash = strrchr(path, '/');
    size_t folder = slash && name[0] != '/' ? (size_t)(slash - path) + 1 : 0;
    size_t size = folder + strlen(name) + 1;
    char *joined = malloc(size);
    if (joined)
        snprintf(joined, size, "%.*s%s", (int)folder, path, name);
    return joined;
}

/* Unlike realpath, this also finds where a dangling link would put the file. */
static char *follow_links(const char *path)
{
    char *current = strdup(path);
    for (int depth = 0; current && depth < MOST_LINKS; depth++) {
        char link[LONGEST_LINK];
        ssize_t size = readlink(current, link, sizeof link - 1);
        if (size < 0)
            break;
        link[size] = '\0';
        char *next = beside(current, link);
        free(current);
        current = next;
    }
    return current;
}

static bool open_temporary(output *out, const struct stat *old)
{
    out->target = follow_links(out->name);
    out->temporary = out->target ? beside(out->target, ".conllu-XXXXXX") : NULL;
    if (!out->temporary)
        return false;

    out->fd = temporary_make(out->temporary);
    if (out->fd < 0)
        return false;

    /* Keep the old file's owner and mode where the user and the file system allow it. A failure
     * here is no reason to lose the output. */
    mode_t mask = umask(0);
    umask(mask);
    if (old && fchown(out->fd, old->st_uid, old->st_gid) != 0)
        (void)!fchown(out->fd, (uid_t)-1, old->st_gid);
    fchmod(out->fd, old ? old->st_mode & 07777 : 0666 & ~mask);
    return true;
}

/* Such a path leads to a file that the caller has open, and would no longer see after a rename. */
static bool names_a_descriptor(const char *path)
{
    conllu_span name = span_of(path);
    return span_is(name, "/dev/stdout") || span_is(name, "/dev/stderr") ||
           span_starts(name, "/dev/fd/") || span_starts(name, "/proc/self/fd/");
}

static bool open_path(output *out)
{
    struct stat old;
    if (stat(out->name, &old) != 0)
        return errno == ENOENT && open_temporary(out, NULL);
    if (S_ISREG(old.st_mode) && !names_a_descriptor(out->name))
        return access(out->name, W_OK) == 0 && open_temporary(out, &old);
    out->fd = open(out->name, O_WRONLY | O_APPEND);
    return out->fd >= 0;
}

static table_form expected_form;

void output_expect_report(table_form form)
{
    expected_form = form;
}

static size_t screen_width(int fd)
{
    struct winsize size;
    return ioctl(fd, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : USUAL_SCREEN;
}

bool output_open(output *out, const char *path)
{
    *out = (output){.name = path ? path : "standard output", .fd = STDOUT_FILENO};
    signal(SIGXFSZ, SIG_IGN);
    if (path ? !open_path(out) : !descriptor_allows(out->fd, O_WRONLY)) {
        fail(out, "write");
        free(out->target);
        free(out->temporary);
        return false;
    }
    out->terminal = isatty(out->fd);
    table_form usual = out->terminal ? TABLE_ALIGNED : TABLE_TSV;
    out->table.form = expected_form == TABLE_UNSAID ? usual : expected_form;
    out->table.screen = out->terminal ? screen_width(out->fd) : 0;
    expected_form = TABLE_TSV;
    const char *program = path ? archive_program_to_write(path) : NULL;
    if (program && !archive_start(&out->compressor, program, out->fd, true)) {
        fail_to_compress(out);
        output_close(out, EXIT_TROUBLE);
        return false;
    }
    return true;
}

static bool write_bytes(output *out, conllu_span text)
{
    if (out->terminal && text.size > 0)
        diag_progress_wipe();
    if (out->failed || text.size == 0)
        return !out->failed;
    if (!out->compressor.program)
        return descriptor_write(out->fd, text) || fail(out, "write");
    if (!archive_write(&out->compressor, text)) {
        archive_finish(&out->compressor);
        fail_to_compress(out);
    }
    return !out->failed;
}

static void check_memory(output *out, const buffer *text)
{
    if (text->failed && !out->failed) {
        diag_no_memory();
        out->failed = true;
    }
}

static bool write_rows(output *out, conllu_span tsv, bool last)
{
    buffer rows = {0};
    tabulate(&out->table, tsv, last, &rows);
    check_memory(out, &rows);
    write_bytes(out, buffer_span(&rows));
    buffer_free(&rows);
    return !out->failed;
}

bool output_write(output *out, conllu_span text)
{
    return out->table.form == TABLE_TSV ? write_bytes(out, text) : write_rows(out, text, false);
}

bool output_flush(output *out, buffer *text)
{
    check_memory(out, text);
    conllu_span written = buffer_span(text);
    text->size = 0;
    return output_write(out, written);
}

bool output_drain(output *out, buffer *text)
{
    if (text->size >= WORTH_WRITING || text->failed || out->terminal)
        return output_flush(out, text);
    return !out->failed;
}

exit_status output_close(output *out, exit_status status)
{
    diag_progress_wipe();
    write_rows(out, span_of(""), true);
    buffer_free(&out->table.held);
    buffer_free(&out->table.header);
    bool keep = status != EXIT_TROUBLE;
    if (!keep || out->failed)
        archive_abandon(&out->compressor);
    else if (!archive_finish(&out->compressor))
        fail_to_compress(out);
    if (out->temporary && keep && !out->failed && fsync(out->fd) != 0 && errno != EINVAL)
        fail(out, "write");
    if (close(out->fd) != 0 && keep)
        fail(out, "write");
    if (out->temporary) {
        if (keep && !out->failed && rename(out->temporary, out->target) != 0)
            fail(out, "replace");
        if (!keep || out->failed)
            unlink(out->temporary);
        temporary_forget(out->temporary);
    }
    free(out->temporary);
    free(out->target);
    return out->failed ? EXIT_TROUBLE : status;
}

exit_status output_whole(const char *path, buffer *text)
{
    output out;
    if (!output_open(&out, path))
        return EXIT_TROUBLE;
    output_flush(&out, text);
    return output_close(&out, EXIT_FINE);
}
