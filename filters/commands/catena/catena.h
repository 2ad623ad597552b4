/* The three runs of conllu-catena. Each goes over settings->operands. */
#ifndef CATENA_CATENA_H
#define CATENA_CATENA_H

#include "algorithms/phrase/fused.h"
#include "algorithms/query/query.h"
#include "driver/picker.h"

typedef enum { CONLLU, BRACKET, DISCBRACKET, JSON, WELLS, TEXT, DOT, SVG, TIKZ } tree_format;

static inline bool is_picture(tree_format format)
{
    return format == SVG || format == TIKZ;
}

/* NULL if there is no way back from the format. */
const tree_syntax *syntax_of(tree_format format);

typedef struct {
    tree_format format;
    bool recompute;
    bool rules_chosen; /* by --rules */
    bool verify;       /* the exported trees; the driver can verify only CoNLL-U */
    catena_rules rules;
    word_query rows; /* for the pictures */
} export_options;

/* On threads or, for pictures and for --sentence, through the picker. */
exit_status export_run(export_options *options, picker *p, const cli_settings *settings);

/* Learn from the bracketed trees in the file `trees`, or if it is NULL from the inputs' orders. */
exit_status learn_run(const char *trees, const cli_settings *settings);

/* From exported trees back to CoNLL-U. */
exit_status rebuild_run(const tree_syntax *syntax, const cli_settings *settings);

/* Does `text` give back these words, tags, heads and labels? */
conllu_status rebuild_matches(const tree_syntax *syntax, workspace *work, conllu_span text,
                              const dependencies *d, bool *matches);

#endif
