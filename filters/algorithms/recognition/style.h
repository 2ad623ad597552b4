/* Does a treebank have content heads or function heads? The default scheme of conllu-funchead
 * leaves few marks, so this shows only in what the function words do:
 *
 *     go → Rome → to      "to" is a leaf, where conllu-funchead would have made it a head
 *     go → to → Rome      "to" is a head
 *
 * A word that may look the same in both styles, such as the auxiliary of a root, is not counted. */
#ifndef RECOGNITION_STYLE_H
#define RECOGNITION_STYLE_H

#include "algorithms/heads/targets.h"
#include "base/memo.h"
#include "base/workspace.h"

enum { STYLE_PAIRS = 23 }; /* of UPOS and DEPREL, such as ADP:case */

/* The marks of tree/marks.h, as bits. SAW_FUNCHEAD is a "~" anywhere, and so any covered lift. */
enum {
    SAW_FUNCHEAD = 1 << STYLE_PAIRS,
    SAW_SURFACE = 2 << STYLE_PAIRS,
    SAW_LIFT = 4 << STYLE_PAIRS
};

/* Start with {0}. */
typedef struct {
    uint64_t heads[STYLE_PAIRS], leaves[STYLE_PAIRS];
    uint64_t words; /* in trees */
    uint32_t marks;
    bool
        is_suspect; /* set it if the file has other signs of conversion; fewer heads will then do */
    memo deprels, tags;
} head_style;

/* A file is judged by the sentences that start in its first lines: a few where time counts, else
 * many. A line's number does not depend on how threads share the file, so neither does the verdict.
 */
typedef enum { GLANCE = 3000, CLOSE_LOOK = 15000 } look_length;

static inline bool is_within(look_length lines, const conllu_sentence *sentence)
{
    return conllu_line_number(sentence, 0) <= lines;
}

/* A sentence with no tree, or for which memory runs out, is not counted. */
void head_style_add(head_style *style, workspace *work, const conllu_sentence *sentence);

/* Move the counts of `part` to `whole`. */
void head_style_gather(head_style *whole, head_style *part);

/* A label, such as "case", whose words are plainly heads, and are leaves in `other` unless that is
 * NULL. NULL if there is no such label. */
const char *head_style_label(const head_style *style, const head_style *other);

/* The leaves among the default targets. Nearly every sound treebank has some in its first lines. */
uint64_t head_style_leaves(const head_style *style);

/* Make `list` a value for --targets, with a NUL: the function words that are heads. If there are
 * `known` targets, it has only the others, after a "+". False if there is none to list. */
bool head_style_list(buffer *list, const head_style *style, const target_set *known);

/* A warning; it takes the label and the other file's name. */
#define HEAD_STYLE_WARNING                                                                         \
    "most %s words are heads here, but not in %s; was 'conllu-funchead -r' forgotten?"

#endif
