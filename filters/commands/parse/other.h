/* Parsing with someone else's parser, which is started once for each voter. */
#ifndef PARSE_OTHER_H
#define PARSE_OTHER_H

#include "driver/filter.h"
#include "models/plan.h"

/* Copy all the input through `copier`, and parse it. Unless that ends in trouble, `parses` are then
 * open, one for each voter, and `settings` name the copy, to be read in step with them. The copy
 * has each malformed sentence that --on-error passes; the parses have none. */
exit_status other_parser_run(const plan *p, const char *model_folder, const filter *copier,
                             void *config, cli_settings *settings, input *parses);

#endif
