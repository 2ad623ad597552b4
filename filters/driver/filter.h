/* The driver. A filter supplies one function over a sentence; the driver reads the inputs in
 * blocks, runs the blocks on threads, and puts out text and messages in input order. */
#ifndef DRIVER_FILTER_H
#define DRIVER_FILTER_H

#include "base/workspace.h"
#include "driver/input.h"

enum { FILTER_COUNTS = 12, FILTER_ONCE = 8 };

/* The work on one block. No two threads have the same job at once. */
typedef struct job {
    const void *config; /* the command's; shared by all jobs */
    void *state;        /* the command's; this job's own, zeroed at first and kept between blocks */
    const char *file;
    workspace work;
    buffer out;
    uint64_t counts[FILTER_COUNTS]; /* the command's; summed over the run */
    bool finding;                   /* set it to make the run exit with 1 */
    bool omit;                      /* a converter sets it to have this sentence left out */
    bool enough;         /* a step sets it to have no more input read; the run ends as usual */
    uint64_t sentences;  /* so far, with this one and the malformed; only for a filter `in_order` */
    struct block *block; /* the driver's */
} job;

/* What the hooks see. They run one at a time, in input order. */
typedef struct {
    void *config;
    const char *file;
    buffer out;                           /* written after each hook */
    uint64_t counts[FILTER_COUNTS];       /* of the run so far */
    uint64_t input_counts[FILTER_COUNTS]; /* of this input so far */
    unsigned quirks;                      /* of this input so far */
    exit_status status;                   /* a hook may make it worse; trouble ends the run */
    struct run *run;                      /* the driver's */
} filter_totals;

/* Returns CONLLU_OK; workspace_blame() for a sentence that --on-error is to deal with;
 * CONLLU_NO_MEMORY; or, to end the run, workspace_refuse() or CONLLU_UNREADABLE after job_error().
 */
typedef conllu_status filter_step(job *j, conllu_sentence *sentence);

typedef struct {
    /* A converter edits the sentence, and the driver writes it. `revert` serves -r and --verify. */
    filter_step *convert;
    filter_step *revert;
    /* In place of those: a step that writes to job.out itself, or calls job_write(). */
    filter_step *emit;
    bool emits_conllu; /* so malformed sentences and lone comments are copied, as by a converter */

    input_mode mode;
    unsigned columns;     /* that the input must have */
    bool takes_treeless;  /* else a sentence with no tree is copied or skipped, with one warning */
    bool takes_malformed; /* the step gets those too, unreported; see conllu_sentence_error() */
    bool takes_wordless;  /* the step gets lone comments too */
    bool finds_ends;      /* of sentences, so the reader is not to warn of a missing blank line */
    bool in_order; /* one job takes all the blocks, so its state sees each sentence in turn */
    bool slow;     /* a sentence takes long, so even a small file is worth threads */

    size_t state_size;
    void (*free_state)(void *state); /* frees what it points to */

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

/* All of main(), for a command that has nothing to do between its options and its run. */
int filter_main(const cli_command *command, const filter *f, void *config, int argc, char **argv);

/* Add the sentence to job.out, declaring its columns if the output needs that. */
void job_write(job *j, const conllu_sentence *sentence);

/* The same from a hook, for the text of a sentence that was held back. `columns` are its
 * declared_columns(), and `declares` says whether the text has the declaration. */
void totals_write(filter_totals *totals, conllu_span text, conllu_span columns, bool declares);

/* Messages from a step. A warning with a `slot` below FILTER_ONCE is printed once a run. */
__attribute__((format(printf, 3, 4))) void job_error(job *j, place where, const char *format, ...);
__attribute__((format(printf, 3, 4))) void job_warning(job *j, place where, const char *format,
                                                       ...);
__attribute__((format(printf, 4, 5))) void job_warning_once(job *j, unsigned slot, place where,
                                                            const char *format, ...);

#endif
