/* Standard output, or a file that is replaced only on success. Each failure is reported here. */
#ifndef DRIVER_OUTPUT_H
#define DRIVER_OUTPUT_H

#include "driver/diag.h"

typedef struct {
    const char *name;
    int fd;
    char *target;    /* where `temporary` goes, with symbolic links followed */
    char *temporary; /* NULL if writing directly */
    bool terminal;
    bool failed;
} output;

/* `path` is NULL for standard output. If this succeeds, output_close must follow. */
bool output_open(output *out, const char *path);

/* Writes are not buffered. After a failure they do nothing, and return false. */
bool output_write(output *out, conllu_span text);

/* Write `text` and empty it; output_drain waits until there is enough to be worth a write. */
bool output_flush(output *out, buffer *text);
bool output_drain(output *out, buffer *text);

/* Keep the file unless the run's `status` is trouble. Returns the status to exit with. */
exit_status output_close(output *out, exit_status status);

/* Open, write and close. */
exit_status output_whole(const char *path, buffer *text);

#endif
