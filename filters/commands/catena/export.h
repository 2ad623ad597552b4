/* What conllu-catena does with one sentence: find its order, and add that or write its tree. */
#ifndef CATENA_EXPORT_H
#define CATENA_EXPORT_H

#include "algorithms/drawing/svg_page.h"
#include "algorithms/phrase/rules.h"
#include "algorithms/phrase/syntax.h"
#include "base/memo.h"

typedef enum { CONLLU, BRACKET, DISCBRACKET, JSON, WELLS, TEXT, DOT, SVG, TIKZ } tree_format;

static inline bool is_picture(tree_format format)
{
    return format == SVG || format == TIKZ;
}

/* NULL if there is no way back from it. */
const tree_syntax *syntax_of(tree_format format);

typedef struct {
    tree_format format;
    bool recompute;
    bool verify; /* a tree, which the driver cannot */
    catena_rules rules;
} export_options;

typedef enum { NOTE_ONCE, NOTE_WARNING, NOTE_FINDING } note_kind;
enum { COUNT_GIVEN, COUNT_DISCONTINUOUS, COUNT_UNRESTORED, EXPORT_COUNTS };

typedef struct {
    const export_options *options;
    memo *traits;
    workspace *work;
    uint64_t *counts;
    buffer *out;
    svg_page *page; /* for SVG only */
    /* Say something about this line of the sentence. */
    void (*note)(void *listener, note_kind kind, const conllu_sentence *sentence, size_t line,
                 const char *text);
    void *listener;
} exporter;

conllu_status export_order(const exporter *e, conllu_sentence *sentence);
conllu_status export_tree(const exporter *e, const conllu_sentence *sentence);

#endif
