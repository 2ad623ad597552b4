/* Compressed files, through gzip, xz, zstd or bzip2. The program is started without a shell, and
 * gets the open file, never its name. */
#ifndef DRIVER_ARCHIVE_H
#define DRIVER_ARCHIVE_H

#include "base/span.h"

#include <sys/types.h>

typedef struct {
    const char *program;
    pid_t child;     /* 0 unless the program is running */
    int data;        /* the descriptor for the uncompressed data */
    int complaints;  /* the program's standard error */
    char cause[200]; /* after a failure: a whole message */
} archive;

/* The program that a file to be written needs, by its name, or NULL. */
const char *archive_program_to_write(const char *path);
/* The program that a regular file to be read needs, or NULL. The file's first bytes decide, and its
 * name only if it has too few. */
const char *archive_program_to_read(const char *path, int fd);

/* Start `program` on `file`, which stays the caller's. Then read a->data, or call archive_write. */
bool archive_start(archive *a, const char *program, int file, bool writing);

/* False if the program has ended; archive_finish tells why. */
bool archive_write(const archive *a, conllu_span text);

/* At the end of the data: wait for the program. False if it failed. */
bool archive_finish(archive *a);
/* Before the end of the data: kill the program, if it is running. */
void archive_abandon(archive *a);

#endif
