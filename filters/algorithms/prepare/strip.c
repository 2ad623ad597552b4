#include "algorithms/prepare/strip.h"

#include "algorithms/prepare/tokens.h"
#include "algorithms/tree/marks.h"

conllu_status strip_columns(workspace *work, conllu_sentence *sentence, const named_column *columns,
                            size_t count)
{
    uint8_t *positions = SCRATCH(work, uint8_t, count);
    if (!positions)
        return CONLLU_NO_MEMORY;
    size_t present = 0;
    bool goes[OTHER_COLUMN + 1] = {false};
    for (size_t i = 0; i < count; i++) {
        unsigned position = column_position(&columns[i], sentence);
        goes[columns[i].standard] = true;
        if (position != CONLLU_ABSENT)
            positions[present++] = (uint8_t)position;
        else if (columns[i].standard == OTHER_COLUMN)
            return column_require(work, &columns[i], sentence);
    }
    if (goes[CONLLU_DEPS])
        conllu_sentence_remove_lines(sentence, CONLLU_KIND_EMPTY_NODE);
    conllu_status status = conllu_sentence_blank(sentence, positions, present);
    if (status == CONLLU_OK && goes[CONLLU_HEAD])
        status = conllu_sentence_set_comment(sentence, CATENA_KEY, (conllu_span){NULL, 0});
    if (status == CONLLU_OK && (goes[CONLLU_FORM] || goes[CONLLU_MISC]))
        status = refresh_text(work, sentence);
    return status;
}
