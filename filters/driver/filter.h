/* The driver. A filter supplies one function over a sentence; the driver reads the inputs in
 * blocks, runs the blocks on threads, and puts out text and messages in input order. */
#ifndef DRIVER_FILTER_H
#define DRIVER_FILTER_H

#include "base/workspace.h"
#include "driver/carrier.h"
#include "driver/input.h"

enum { FILTER_COUNTS = 12, FILTER_ONCE = 8 };

/* The work on one block. No two threads have the same job at once. */
typedef struct job {
    void *config; /* the command's; all jobs share it, so a step changes it only if `in_order` */
    void *state;  /* for the command's use: this job's own, zeroed at first, kept between blocks */
    const char *file;
    workspace work;
    buffer out;
    buffer messages;                /* a line each; see job_error */
    uint64_t counts[FILTER_COUNTS]; /* for the command's use; summed over the run */
    bool finding;                   /* set it to make the run exit with 1 */
    bool reverts;       /* the step is called as `revert`, so one step can serve as both */
    bool omit;          /* a converter sets it to have this sentence left out */
    bool enough;        /* a step sets it to have no more input read; the run ends as usual */
    uint64_t sentences; /* read so far, with this one and any malformed; only if `in_order` */
    uint64_t documents, paragraphs; /* begun so far; only if the filter `holds` */
    unsigned likely_kinds;          /* of this sentence's wide comments; likewise */
    struct block *block;            /* the driver's */
} job;

/* What -v counts for every filter. */
typedef struct {
    uint64_t sentences;
    uint64_t words;
    uint64_t treeless;
    uint64_t malformed;
    uint64_t unrestored;
} sentence_counts;

/* What the hooks see. They run one at a time, in input order. */
typedef struct {
    void *config;
    const char *file;
    const input *input;                   /* that file's */
    buffer out;                           /* written after each hook */
    uint64_t counts[FILTER_COUNTS];       /* of the run so far */
    uint64_t input_counts[FILTER_COUNTS]; /* of this input so far */
    sentence_counts read; /* of the run so far; a hook that finds the sentences itself may set it */
    bool is_stream;       /* this input is no regular file */
    bool is_recoded;      /* this input is not UTF-8, as far as it has been read */
    exit_status status;   /* a hook may make it worse; trouble ends the run */
    struct run *run;      /* the driver's */
} filter_totals;

/* The work on one sentence. A step returns CONLLU_OK; workspace_blame() for a sentence that
 * --on-error is to deal with; CONLLU_NO_MEMORY; or, to end the run, workspace_refuse(), or
 * CONLLU_UNREADABLE after job_error(). */
typedef conllu_status filter_step(job *j, conllu_sentence *sentence);

typedef struct {
    /* A converter edits the sentence, and the driver writes it. `revert` serves -r and --verify. */
    filter_step *convert;
    filter_step *revert;
    /* In place of `convert`: a step that writes to job.out itself, or calls job_write(). */
    filter_step *emit;
    bool emits_conllu; /* `emit` writes CoNLL-U, so the driver copies what the step is not given */

    input_mode mode;
    unsigned columns;     /* that the input must have */
    bool takes_treeless;  /* else a sentence with no tree is copied or skipped, with one warning */
    bool takes_malformed; /* the step gets malformed sentences too, unreported */
    bool takes_wordless;  /* the step gets paragraphs of comments alone too */
    bool finds_ends; /* the step finds where sentences end: no warning of a missing blank line */
    bool in_order;   /* one job takes all the blocks, so its state sees each sentence in turn */
    bool slow;       /* a sentence takes long, so even a small file is worth threads */

    boundary_policy boundaries;
    bool removes_nodes; /* words or empty nodes may go, and mentions with them */
    bool holds;         /* the step keeps sentences for totals_write, so it drops none for good */
    /* Optional: takes a malformed sentence's text under --on-error=pass, in place of the output. */
    conllu_status (*hold_malformed)(job *j, conllu_sentence *sentence, conllu_span text);

    size_t state_size;
    void (*free_state)(void *state); /* frees what the state points to */

    /* Hooks, each optional. `gather` takes what a block left in its job's state. `end_input` and
     * `end` are not called after trouble. */
    void (*begin)(filter_totals *totals);
    void (*gather)(filter_totals *totals, job *j);
    void (*end_input)(filter_totals *totals);
    void (*end)(filter_totals *totals);

    const char *header;                 /* written before the first text that a step emits */
    const char *counted[FILTER_COUNTS]; /* names for -v, such as "words moved"; NULL to leave out */
} filter;

/* Run over settings->operands. */
exit_status filter_run(const filter *f, const cli_settings *settings, void *config);

/* Add the sentence to job.out, declaring its columns if the output needs that. */
void job_write(job *j, const conllu_sentence *sentence);

/* As job_write, but from a hook, for the text of a sentence that was held back. `columns` are the
 * sentence's declared_columns(), and `declares` says whether the text has the declaration. */
void totals_write(filter_totals *totals, conllu_span text, conllu_span columns, bool declares,
                  const seam *before);

/* The things that the reader has tidied in this input, such as "lines now end with LF", by their
 * index. NULL past the last. */
const char *totals_tidied(const filter_totals *totals, size_t index);

/* Messages from a step, as for diag_error. A warning with a `slot` below FILTER_ONCE is printed
 * once a run. */
#define job_error(j, ...) diag_format(&(j)->messages, DIAG_ERROR, __VA_ARGS__)
#define job_warning(j, ...) diag_format(&(j)->messages, DIAG_WARNING, __VA_ARGS__)
__attribute__((format(printf, 4, 5))) void job_warning_once(job *j, unsigned slot, place where,
                                                            const char *format, ...);

#endif
