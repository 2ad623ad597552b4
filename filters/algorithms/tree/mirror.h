/* A sentence with its words in the opposite order, and the same tree. Mirroring twice gives it
 * back.
 *
 *     1-2 du        1   pain
 *     1   de        1.1 (empty)
 *     2   le        2-3 du
 *     2.1 (empty)   2   le
 *     3   pain      3   de
 */
#ifndef TREE_MIRROR_H
#define TREE_MIRROR_H

#include "base/workspace.h"

conllu_status mirror_sentence(workspace *work, conllu_sentence *sentence);

#endif
