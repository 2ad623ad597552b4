/* The two ways through the inputs: as a filter, on threads; or a sentence at a time, for pictures
 * and for --sentence. */
#ifndef CATENA_RUN_H
#define CATENA_RUN_H

#include "commands/catena/export.h"
#include "driver/cli.h"

exit_status run_as_filter(export_options *options, const cli_settings *settings);
/* This one cannot verify. */
exit_status run_in_turn(const export_options *options, const char **picks, size_t pick_count,
                        const cli_settings *settings);

#endif
