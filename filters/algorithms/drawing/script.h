/* What a drawing must know about the characters of a text. The text must be UTF-8. */
#ifndef DRAWING_SCRIPT_H
#define DRAWING_SCRIPT_H

#include "base/workspace.h"

/* Escape the text, as base/escape.h says. The result may be in scratch memory. False if that ran
 * out. */
bool script_make_visible(conllu_span *text, workspace *work);

typedef struct {
    size_t left_to_right;
    size_t right_to_left;
} script_directions;

/* Count the characters that have a direction of their own. */
void script_count_directions(conllu_span text, script_directions *counts);

/* The width in a proportional font, in hundredths of its size. The font is not known, so this is
 * a guess that errs on the wide side. */
int64_t script_guess_width(conllu_span text);

/* These take text that was made visible. The first adds a line, unless value.data is NULL. */
void script_add_comment(buffer *out, const char *start, conllu_span value);
void tex_add_text(buffer *out, conllu_span text);

#endif
