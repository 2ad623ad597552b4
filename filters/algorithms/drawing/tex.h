/* Users' text in LaTeX. It must have been made visible; see script.h. */
#ifndef DRAWING_TEX_H
#define DRAWING_TEX_H

#include "base/buffer.h"

void tex_add_text(buffer *out, conllu_span text);

/* As a comment line, unless its data is NULL. */
void tex_add_sent_id(buffer *out, conllu_span sent_id);

#endif
