#include "models/folder.h"

#include <dirent.h>
#include <errno.h>
#include <ftw.h>
#include <stdlib.h>
#include <sys/select.h>

static const int held[HELD_SIGNALS] = {SIGCHLD, SIGHUP,  SIGINT,  SIGQUIT, SIGTERM,
                                       SIGPIPE, SIGUSR1, SIGUSR2, SIGALRM, SIGXCPU};
static volatile sig_atomic_t caught;

static void note_signal(int number)
{
    if (number != SIGCHLD)
        caught = number;
}

static void hold_signals(folder *f)
{
    sigset_t mask;
    sigemptyset(&mask);
    for (size_t i = 0; i < HELD_SIGNALS; i++)
        sigaddset(&mask, held[i]);
    sigprocmask(SIG_BLOCK, &mask, &f->old_mask);
    for (size_t i = 0; i < HELD_SIGNALS; i++) {
        sigaction(held[i], NULL, &f->old_actions[i]);
        if (held[i] == SIGCHLD || f->old_actions[i].sa_handler != SIG_IGN)
            sigaction(held[i], &(struct sigaction){.sa_handler = note_signal}, NULL);
    }
}

void folder_release_signals(const folder *f)
{
    for (size_t i = 0; i < HELD_SIGNALS; i++)
        sigaction(held[i], &f->old_actions[i], NULL);
    sigprocmask(SIG_SETMASK, &f->old_mask, NULL);
}

bool folder_open(folder *f, const char *parent)
{
    const char *given = parent ? parent : getenv("TMPDIR");
    given = given && given[0] ? given : "/tmp";
    hold_signals(f);
    f->is_kept = false;
    int size = snprintf(f->path, sizeof f->path, "%s/%sconllu-XXXXXX", whole_path(given).text,
                        parent ? "." : "");
    errno = ENAMETOOLONG;
    bool made = size < (int)sizeof f->path && mkdtemp(f->path);
    if (!made) {
        diag_error((place){given, 0, NULL}, "cannot make a temporary folder: %s", strerror(errno));
        folder_release_signals(f);
    }
    return made;
}

static int remove_entry(const char *path, const struct stat *info, int type, struct FTW *where)
{
    (void)info, (void)type, (void)where;
    remove(path);
    return 0;
}

void folder_close(const folder *f)
{
    if (!f->is_kept)
        nftw(f->path, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    diag_progress_wipe();
    folder_release_signals(f);
    if (caught)
        raise(caught);
}

bool folder_wait(const folder *f)
{
    pselect(0, NULL, NULL, NULL, &(struct timespec){0, 200000000}, &f->old_mask);
    return !caught;
}

file_path path_of(const char *format, ...)
{
    file_path path;
    va_list arguments;
    va_start(arguments, format);
    if (vsnprintf(path.text, sizeof path.text, format, arguments) >= (int)sizeof path.text)
        path.text[0] = '\0';
    va_end(arguments);
    return path;
}

file_path folder_file(const folder *f, const char *name)
{
    return path_of("%s/%s", f->path, name);
}

file_path whole_path(const char *path)
{
    file_path whole;
    return realpath(path, whole.text) ? whole : path_of("%s", path);
}

bool is_regular_file(const char *path)
{
    struct stat info;
    return stat(path, &info) == 0 && S_ISREG(info.st_mode);
}

size_t count_entries(const char *path)
{
    DIR *entries = opendir(path);
    size_t count = 0;
    for (const struct dirent *entry; entries && (entry = readdir(entries));)
        count += strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0;
    if (entries)
        closedir(entries);
    return count;
}

bool read_file_end(const char *path, size_t most, buffer *text)
{
    FILE *file = fopen(path, "rb");
    bool fine = file && fseeko(file, 0, SEEK_END) == 0;
    off_t size = fine ? ftello(file) : 0;
    size_t wanted = (uintmax_t)size < most ? (size_t)size : most;
    fine = fine && fseeko(file, size - (off_t)wanted, SEEK_SET) == 0 &&
           buffer_reserve(text, wanted) &&
           fread(text->data + text->size, 1, wanted, file) == wanted;
    if (fine)
        text->size += wanted;
    else
        diag_error((place){path, 0, NULL}, "cannot read: %s", strerror(errno));
    if (file)
        fclose(file);
    return fine;
}

bool folder_files_equal(const folder *f, const char *a, const char *b)
{
    FILE *one = fopen(folder_file(f, a).text, "rb");
    FILE *other = fopen(folder_file(f, b).text, "rb");
    bool equal = one && other;
    for (int byte = 0; equal && byte != EOF;)
        equal = (byte = getc(one)) == getc(other);
    if (one)
        fclose(one);
    if (other)
        fclose(other);
    return equal;
}

uint64_t folder_count_sentences(const folder *f, const char *name)
{
    FILE *file = fopen(folder_file(f, name).text, "rb");
    uint64_t count = 0;
    for (int before = 0, byte; file && (byte = getc(file)) != EOF; before = byte)
        count += before == '\n' && byte == '\n';
    if (file)
        fclose(file);
    return count;
}
