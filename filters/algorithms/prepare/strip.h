/* Taking annotation out of a sentence, so that what was valid stays valid. */
#ifndef PREPARE_STRIP_H
#define PREPARE_STRIP_H

#include "algorithms/query/column.h"

/* Leave "_" in these columns, and take out what only they gave a meaning to: empty nodes with DEPS,
 * and the catena line with HEAD. One of the ten that the sentence lacks is gone already. */
conllu_status strip_columns(workspace *work, conllu_sentence *sentence, const named_column *columns,
                            size_t count);

#endif
