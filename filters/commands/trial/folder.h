/* The trial's temporary folder. While it is open, signals that would end the process are held back,
 * so that it can always be removed. */
#ifndef TRIAL_FOLDER_H
#define TRIAL_FOLDER_H

#include "driver/diag.h"

#include <signal.h>

enum { PATH_SIZE = 4096, HELD_SIGNALS = 10 };

typedef struct {
    char path[PATH_SIZE - 64]; /* absolute; there is room for a name after it */
    sigset_t old_mask;
    struct sigaction old_actions[HELD_SIGNALS];
} folder;

/* On failure the cause has been reported. */
bool folder_open(folder *f);

/* Remove it, and then die of the signal that was held back, if one was. */
void folder_close(const folder *f);

/* Sleep until a child ends or a signal comes, for a moment at most. False once a signal has come.
 */
bool folder_wait(const folder *f);

/* In a child: give signals their usual effect again. */
void folder_release_signals(const folder *f);

typedef struct {
    char text[PATH_SIZE];
} file_path;
file_path folder_file(const folder *f, const char *name);

/* Add a file's last `most` bytes to `text`. False after trouble, which has been reported. */
bool folder_read(const folder *f, const char *name, size_t most, buffer *text);

bool folder_files_equal(const folder *f, const char *a, const char *b);
uint64_t folder_count_sentences(const folder *f, const char *name);

#endif
