/* The command line: the options that all commands share, a command's own, and --help. */
#ifndef DRIVER_CLI_H
#define DRIVER_CLI_H

#include "driver/diag.h"

/* Keys of a command's own options start here, unless one is a letter that it also goes by. */
enum { CLI_FIRST_KEY = 256 };

/* An option that is added to a released command has a key from here on. It gives way where an
 * abbreviation also fits an older one, so that "--f" goes on meaning "--first" beside "--form". */
enum { CLI_LATER_KEY = 2000 };

typedef struct {
    const char *name;
    int key;
    /* "FILE", "N", or the choices as "a|b|c"; "[=FILE]" if it may be left out; NULL for none. */
    const char *value;
    const char *help;
} cli_option;

/* Shared options that only some commands have. */
enum { CLI_REVERSE = 1, CLI_VERIFY = 2, CLI_TABLE = 4 };

typedef struct {
    const char *name;
    const char *operands;
    const char *summary;
    const char *example;
    unsigned shared;
    const cli_option *options; /* ends with {0}; may be NULL */
    /* Take one option. If it is wrong, return cli_misuse(). */
    bool (*take)(void *config, const cli_option *option, const char *value);
} cli_command;

typedef enum { ON_ERROR_STOP, ON_ERROR_PASS, ON_ERROR_DROP } on_error;

typedef struct {
    bool reverse;
    bool verify;
    bool verbose;
    bool quiet;
    on_error on_error;
    const char *output;   /* NULL for standard output */
    const char *encoding; /* NULL for UTF-8 */
    const char *layout;   /* as for conllu_reader_set_layout */
    const char *table;    /* the value of --table, or NULL */
    size_t jobs;
    bool jobs_given; /* by -j */
    char *const *operands;
    size_t operand_count;
} cli_settings;

/* True if the command is to run. Else help or a complaint has been printed: exit with `status`. */
bool cli_parse(const cli_command *command, int argc, char **argv, void *config,
               cli_settings *settings, exit_status *status);

/* A command that writes a TSV report has CLI_TABLE in `shared`, and calls this once, before it
 * opens its output or calls filter_run: if (!cli_report(&settings, true)) return EXIT_TROUBLE; The
 * next output that is opened then turns its TSV into what --table or a terminal calls for. Pass
 * false where the options ask for something that is no table: --table is then complained of. */
bool cli_report(const cli_settings *settings, bool is_report);

/* Complain, point to --help, and return false. */
__attribute__((format(printf, 1, 2))) bool cli_misuse(const char *format, ...);

/* An option's value, as the index of one of its choices or as a number. They complain if not. */
bool cli_choice(const cli_option *option, const char *value, unsigned *index);
bool cli_number(const cli_option *option, const char *value, uint64_t least, uint64_t most,
                uint64_t *number);

#endif
