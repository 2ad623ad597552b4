/* CorefUD's mentions. In MISC, Entity=(e2-object-3 opens a mention of the entity e2, and Entity=e2)
 * closes it. "# global.Entity = eid-etype-head-other" names the fields: here the mention's third
 * node is its head. A node is a word or an empty node. A mention with gaps has parts, e2[1/2] and
 * e2[2/2]. Bridge=e1<e2 and SplitAnte=e1<e2 stand on the first node of a mention of e2. */
#ifndef REFERENCES_MENTIONS_H
#define REFERENCES_MENTIONS_H

#include "base/workspace.h"

/* The brackets in this MISC; the data is NULL if there are none. */
static inline conllu_span entity_value(conllu_span misc)
{
    /* Few other items have an "E", so most fields are passed over in one search. */
    for (conllu_span rest = misc; rest.size > strlen("Entity="); rest = span_from(rest, 1)) {
        rest = span_from(rest, span_find(span_before(rest, rest.size - strlen("Entity=")), 'E'));
        if (span_starts(rest, "Entity="))
            return item_value(misc, span_of("Entity"));
    }
    return (conllu_span){NULL, 0};
}

/* The workspace's slots for warnings. */
enum { WARN_BRACKETS, WARN_SAME_SPAN, WARN_UNDECLARED, WARN_GROUPS, WARN_REPLACED };
#define REPLACED_WARNING                                                                           \
    "the words get other mentions with MISC, but empty nodes get none, so a mention around one "   \
    "may be wrong"

/* Call it before the words go for which gone[id] holds or, with NULL, the empty nodes. Their
 * brackets and links move inward, and the positions in each mention are counted anew. What cannot
 * be mended gets a warning in the workspace. */
conllu_status mentions_withdraw(workspace *work, conllu_sentence *sentence, const bool *gone);

#endif
