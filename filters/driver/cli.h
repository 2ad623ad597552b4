/* The command line: the options that all commands share, a command's own, and --help. */
#ifndef DRIVER_CLI_H
#define DRIVER_CLI_H

#include "driver/option.h"
#include "driver/tabulate.h"

/* What --on-error decides. All code that meets a malformed sentence asks these functions. */
typedef enum { ON_ERROR_STOP, ON_ERROR_PASS, ON_ERROR_DROP } on_error;

/* Does a malformed sentence end the run? */
static inline bool on_error_stops(on_error policy)
{
    return policy == ON_ERROR_STOP;
}

/* Is a malformed sentence copied to an output of CoNLL-U? */
static inline bool on_error_copies(on_error policy)
{
    return policy == ON_ERROR_PASS;
}

/* What a sentence's status means for the run, which goes on unless this is EXIT_TROUBLE. */
static inline exit_status on_error_outcome(on_error policy, conllu_status status)
{
    if (status == CONLLU_OK)
        return EXIT_FINE;
    return status == CONLLU_MALFORMED && !on_error_stops(policy) ? EXIT_FINDING : EXIT_TROUBLE;
}

/* Shared options that only some commands have. */
enum { CLI_REVERSE = 1, CLI_VERIFY = 2, CLI_TABLE = 4 };

typedef struct {
    const char *name;
    const char *operands;
    const char *summary;
    const char *example;
    unsigned shared;
    const cli_option *options; /* ends with {0}; may be NULL */
} cli_command;

typedef struct {
    bool reverse;
    bool verify;
    bool verbose;
    bool quiet;
    on_error on_error;
    const char *output;   /* NULL for standard output */
    const char *encoding; /* NULL for UTF-8 */
    const char *layout;   /* as for conllu_reader_set_layout, or NULL */
    table_form table;
    size_t jobs;
    bool jobs_given; /* by -j */
    const char *const *operands;
    size_t operand_count;
} cli_settings;

/* After --help, --version or a complaint, this ends the process. */
cli_settings cli_parse(const cli_command *command, int argc, char **argv, void *config);

/* For a converter's command line that a model stores: take these options, and refuse all else. */
bool cli_parse_own(const cli_option *options, int argc, char **argv, void *config);

/* A command that writes a TSV report has CLI_TABLE in `shared`, and calls this once, before it
 * opens its output or calls filter_run. The next output that is opened then turns its TSV into what
 * --table or a terminal calls for. Pass false where the options ask for something that is no table:
 * --table is then refused. */
void cli_report(const cli_settings *settings, bool is_report);

#endif
