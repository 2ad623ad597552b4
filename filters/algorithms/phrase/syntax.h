/* Text that holds trees: it is cut into records of whole lines in which the brackets balance, so
 * that memory is bounded and reading can go on after a broken tree. */
#ifndef PHRASE_SYNTAX_H
#define PHRASE_SYNTAX_H

#include "algorithms/phrase/phrase.h"
#include "driver/input.h"

/* What is left of a record. */
typedef struct {
    conllu_span rest;
    uint32_t line; /* from the record's start */
} cursor;

/* Move past white space. False if nothing is left. */
bool cursor_skip_space(cursor *c);

/* Take the tree that the cursor stands at, or blame a line. The tree may borrow the text. */
typedef conllu_status tree_parser(phrase_tree *tree, workspace *work, cursor *c);

typedef struct {
    tree_parser *parse;
    char open, close;
    bool has_strings;
    const char *opening; /* a line that starts so starts a tree, even if the last is not closed */
} tree_syntax;

/* Gets each tree; `line` is where its record starts. CONLLU_UNREADABLE ends the reading. */
typedef conllu_status tree_taker(void *context, workspace *work, const phrase_tree *tree,
                                 uint64_t line);

/* Read all of `in`, which is open in CONLLU_MODE_TEXT. Faults are reported and dealt with as
 * --on-error says, and show in in->status. */
void records_read(input *in, const tree_syntax *syntax, tree_taker *take, void *context);

/* Make in->status what this fault calls for under --on-error. The second first reports it, as
 * the reader describes it. */
void text_note_fault(input *in, conllu_status status);
void text_report_reading(input *in, conllu_status status);

/* Add all the text of `in` to `text`. False after trouble, which has been reported. Unless
 * `lenient`, a line with bytes that are no text is trouble. */
bool text_read_whole(input *in, buffer *text, size_t most_bytes, bool lenient);

#endif
