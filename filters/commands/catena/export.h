/* What conllu-catena does with one sentence: find its order, and add that or write its tree. */
#ifndef CATENA_EXPORT_H
#define CATENA_EXPORT_H

#include "algorithms/phrase/phrase.h"
#include "algorithms/phrase/rules.h"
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

/* Run over settings->operands: on threads or, for pictures and for --sentence, through the picker.
 */
exit_status export_run(export_options *options, picker *p, const cli_settings *settings);

#endif
