/* Checks on the operands, for a command in which each file has a role of its own, such as gold and
 * system. */
#ifndef DRIVER_OPERANDS_H
#define DRIVER_OPERANDS_H

#include "driver/input.h"

/* Refuse the command line if there are too few or too many operands, or "-" stands twice. */
static inline void operands_fit(const cli_settings *settings, size_t least, size_t most,
                                const char *wanted)
{
    if (settings->operand_count < least || settings->operand_count > most)
        cli_refuse("give %s", wanted);
    size_t piped = 0;
    for (size_t i = 0; i < settings->operand_count; i++)
        piped += strcmp(settings->operands[i], "-") == 0;
    if (piped > 1)
        cli_refuse("only one of the files can be standard input");
}

static inline bool operands_read_stdin(const cli_settings *settings)
{
    for (size_t i = 0; input_path(settings, i); i++)
        if (strcmp(input_path(settings, i), "-") == 0)
            return true;
    return false;
}

/* Refuse it too if both `path`, the file of an option, and an input are standard input.
 * `path` may be NULL. */
static inline void operands_spare_stdin(const cli_settings *settings, const char *path)
{
    if (path && strcmp(path, "-") == 0 && operands_read_stdin(settings))
        cli_refuse("only one of the files can be standard input");
}

#endif
