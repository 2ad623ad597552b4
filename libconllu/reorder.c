#include "reorder.h"

#include "sentence.h"

#include <string.h>

conllu_status conllu_line_set_pair(conllu_sentence *sentence, size_t line, const uint32_t pair[2])
{
    char *start = conllu_pool_take(&sentence->values, 2 * CONLLU_MOST_DIGITS + 1);
    if (!start)
        return CONLLU_NO_MEMORY;
    char *end = conllu_put_number(start, pair[0]);
    *end++ = sentence->lines[line].kind == CONLLU_KIND_RANGE ? '-' : '.';
    return conllu_line_store(sentence, line, CONLLU_ID, start, conllu_put_number(end, pair[1]));
}

conllu_status conllu_sentence_reorder(conllu_sentence *sentence, const uint32_t *order)
{
    size_t count = sentence->line_count;
    conllu_id words = sentence->words;
    /* The second half of each array holds what was in the first. */
    if (!conllu_sentence_reserve(sentence, 2 * count + 1))
        return CONLLU_NO_MEMORY;
    conllu_line *lines = sentence->lines;
    conllu_id *heads = sentence->heads;
    const conllu_line *old_lines = memcpy(lines + count, lines, count * sizeof *lines);
    const conllu_id *old_heads = memcpy(heads + words + 1, heads, (words + 1) * sizeof *heads);
    const uint32_t *old_word_lines = sentence->word_lines + words + 1;
    memcpy(sentence->word_lines + words + 2, sentence->word_lines + 1,
           words * sizeof *old_word_lines);

    conllu_id *new_ids = sentence->ancestors; /* by old line */
    conllu_id last = 0;
    for (uint32_t line = 0; line < count; line++) {
        lines[line] = old_lines[order[line]];
        if (lines[line].kind == CONLLU_KIND_WORD)
            sentence->word_lines[new_ids[order[line]] = ++last] = line;
    }
    sentence->edited = sentence->shuffled = true;

    conllu_status status = CONLLU_OK;
    for (conllu_id old = 1; old <= words && status == CONLLU_OK; old++) {
        conllu_id id = new_ids[old_word_lines[old]];
        conllu_id head = heads[id] = old_heads[old];
        status = conllu_line_store_number(sentence, sentence->word_lines[id], CONLLU_ID, id);
        if (status == CONLLU_OK && head != 0 && head != CONLLU_NO_HEAD)
            status = conllu_word_store_head(sentence, id, new_ids[old_word_lines[head]]);
    }
    return status;
}
