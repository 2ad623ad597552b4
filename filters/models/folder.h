/* A temporary folder. While it is open, signals that would end the process are held back,
 * so that it can always be removed. */
#ifndef MODELS_FOLDER_H
#define MODELS_FOLDER_H

#include "driver/diag.h"

#include <signal.h>

enum { PATH_SIZE = 4096, HELD_SIGNALS = 10 }; /* realpath needs PATH_MAX, which is no more */

typedef struct {
    char path[PATH_SIZE - 64]; /* absolute; there is room for a name after it */
    bool is_kept;              /* set it to have the folder stay */
    sigset_t old_mask;
    struct sigaction old_actions[HELD_SIGNALS];
} folder;

/* Make it in `parent`, or with NULL in TMPDIR. On failure the cause has been reported. */
bool folder_open(folder *f, const char *parent);

/* Remove it, and then die of the signal that was held back, if one was. */
void folder_close(const folder *f);

/* Sleep for a moment, or until a child ends or a signal comes. False once a signal has come. */
bool folder_wait(const folder *f);

/* In a child: give signals their usual effect again. */
void folder_release_signals(const folder *f);

typedef struct {
    char text[PATH_SIZE];
} file_path;
/* A path that is too long comes out empty, so that it names no file. */
__attribute__((format(printf, 1, 2))) file_path path_of(const char *format, ...);
file_path folder_file(const folder *f, const char *name);

/* Absolute, with symbolic links followed; or as it is, if there is no such file. */
file_path whole_path(const char *path);

bool is_regular_file(const char *path);
size_t count_entries(const char *path); /* of a folder; 0 if it cannot be read */

/* Add a file's last `most` bytes to `text`. False after trouble, which has been reported. */
bool read_file_end(const char *path, size_t most, buffer *text);

bool folder_files_equal(const folder *f, const char *a, const char *b);
uint64_t folder_count_sentences(const folder *f, const char *name);

#endif
