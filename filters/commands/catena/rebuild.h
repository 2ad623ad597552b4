/* The way back from exported trees to CoNLL-U. */
#ifndef CATENA_REBUILD_H
#define CATENA_REBUILD_H

#include "algorithms/phrase/fused.h"
#include "algorithms/phrase/phrase.h"
#include "driver/cli.h"

/* Run over settings->operands. */
exit_status rebuild_run(const tree_syntax *syntax, const cli_settings *settings);

/* Does `text` give back these words, tags, heads and labels? */
conllu_status rebuild_matches(const tree_syntax *syntax, workspace *work, conllu_span text,
                              const dependencies *d, bool *matches);

#endif
