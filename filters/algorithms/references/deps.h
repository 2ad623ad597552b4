/* Renumbering the text of a DEPS that is in no sentence: one that comes from another file, or from
 * a row under repair, where a head may be spelt in any way. */
#ifndef REFERENCES_DEPS_H
#define REFERENCES_DEPS_H

#include "base/buffer.h"

/* Add the new head of one edge to `out`, or return false to leave the edge out. Of "3:obj", `head`
 * is "3" and `rest` is ":obj". An edge with no colon has an empty `rest`. */
typedef bool deps_renumbering(void *context, buffer *out, conllu_span head, conllu_span rest);

/* Add the edges of `deps` to `out`, each with its new head. */
static inline void deps_add_renumbered(buffer *out, conllu_span deps, deps_renumbering *renumber,
                                       void *context)
{
    bool first = true;
    for (conllu_span edge; span_split(&deps, '|', &edge);) {
        size_t start = out->size;
        size_t colon = span_find(edge, ':');
        if (!first)
            buffer_add_char(out, '|');
        if (renumber(context, out, span_before(edge, colon), span_from(edge, colon))) {
            buffer_add(out, span_from(edge, colon));
            first = false;
        } else {
            out->size = start;
        }
    }
}

#endif
