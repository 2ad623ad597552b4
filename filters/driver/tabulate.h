/* The forms of a report. Commands write TSV, and this turns it into CSV, JSON or aligned columns. A
 * blank line ends a table, and the first row of each is its header. Users' text must be added with
 * buffer_add_escaped(), which keeps it a string in JSON. */
#ifndef DRIVER_TABULATE_H
#define DRIVER_TABULATE_H

#include "base/buffer.h"

#include <time.h>

/* In the order of the choices of --table. TABLE_UNSAID stands for a run without that option. */
typedef enum { TABLE_TSV, TABLE_CSV, TABLE_ALIGNED, TABLE_JSON, TABLE_UNSAID } table_form;

enum { ALIGNED_COLUMNS = 64 };

/* Start with zeroes, and the first three. */
typedef struct {
    table_form form;
    size_t screen; /* the terminal's width; 0 if there is none */
    bool live;     /* write each row as it comes */

    buffer held;   /* TSV that waits for its line to end, or for more rows to be aligned with */
    buffer header; /* of this table, for JSON */
    time_t held_since;
    bool begun; /* some rows of this table have been written */
    struct {
        size_t width;
        bool has_text; /* below the header; a column of numbers is aligned to the right */
    } columns[ALIGNED_COLUMNS];
} tabulator;

/* Take more TSV, and add to `out` the rows that are ready; with `last`, all rows. Aligned rows go
 * out in batches, so that memory is bounded, and a later batch may widen a column. */
void tabulate(tabulator *t, conllu_span tsv, bool last, buffer *out);

#endif
