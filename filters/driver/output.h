/* Standard output, or a file that is replaced only on success. Each failure is reported here. */
#ifndef DRIVER_OUTPUT_H
#define DRIVER_OUTPUT_H

#include "driver/archive.h"
#include "driver/diag.h"
#include "driver/tabulate.h"

typedef struct {
    const char *name;
    int fd;
    char *target;       /* where `temporary` goes, with symbolic links followed */
    char *temporary;    /* NULL if writing directly */
    archive compressor; /* if the name has a suffix such as .gz */
    bool terminal;
    bool failed;
    tabulator table; /* set table.live to have each row of a report written as it comes */
} output;

/* For cli_report: the next output that is opened will be given TSV, and is to write it in this
 * form. TABLE_UNSAID gives aligned columns on a terminal, and else TSV. */
void output_expect_report(table_form form);

/* `path` is NULL for standard output. If this succeeds, output_close must follow. */
bool output_open(output *out, const char *path);

/* Write at once; only the rows of an aligned report are held back. After a failure, a write does
 * nothing and returns false. */
bool output_write(output *out, conllu_span text);

/* Write `text` and empty it; output_drain waits until there is enough to be worth a write. */
bool output_flush(output *out, buffer *text);
bool output_drain(output *out, buffer *text);

/* Keep the file unless the run's `status` is trouble. Returns the status to exit with. */
exit_status output_close(output *out, exit_status status);

/* Open, write and close. */
exit_status output_whole(const char *path, buffer *text);

#endif
