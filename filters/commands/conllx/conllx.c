#include "commands/conllx/conllx.h"

#include "algorithms/references/references.h"
#include "algorithms/tree/marks.h"
#include "base/forms.h"

static char without_space(char byte)
{
    return (char)(byte == ' ' ? '_' : byte);
}

static conllu_span or_underscore(conllu_span field)
{
    return field.size > 0 ? field : span_of("_");
}

void conllx_write(buffer *out, const conllu_sentence *sentence)
{
    bool narrow = !conllu_sentence_has_column(sentence, CONLLU_DEPS) &&
                  conllu_sentence_columns(sentence).size == 0;
    conllu_span ending = span_of(narrow ? "\n" : "\t_\t_\n");
    for (conllu_id id = 1; id <= conllu_sentence_words(sentence); id++) {
        conllu_span fields[CONLLU_DEPS];
        size_t size = ending.size;
        for (conllu_column column = CONLLU_ID; column < CONLLU_DEPS; column++) {
            fields[column] = or_underscore(conllu_word_field(sentence, id, column));
            size += fields[column].size + 1;
        }
        if (!buffer_reserve(out, size))
            return;
        char *end = out->data + out->size;
        for (conllu_column column = CONLLU_ID; column < CONLLU_DEPS; column++) {
            for (size_t at = 0; at < fields[column].size; at++)
                *end++ = without_space(fields[column].data[at]);
            *end++ = '\t';
        }
        memcpy(end - 1, ending.data, ending.size);
        out->size += size - 1;
    }
    buffer_add_char(out, '\n');
}

conllu_status conllx_merge(workspace *work, conllu_sentence *original,
                           const conllu_sentence *parsed)
{
    const conllu_id *heads = conllu_sentence_heads(parsed);
    conllu_id words = conllu_sentence_words(parsed);
    bool changed = memcmp(heads, conllu_sentence_heads(original), (words + 1) * sizeof *heads) != 0;
    conllu_status status = CONLLU_OK;
    for (conllu_id id = 1; status == CONLLU_OK && id <= words; id++) {
        conllu_span deprel = conllu_word_field(parsed, id, CONLLU_DEPREL);
        bool is_new = !match_fields(deprel, conllu_word_field(original, id, CONLLU_DEPREL));
        changed |= is_new;
        status = conllu_word_set_head(original, id, heads[id]);
        if (status == CONLLU_OK && is_new)
            status = conllu_word_set_field(original, id, CONLLU_DEPREL, or_underscore(deprel));
    }
    if (status == CONLLU_OK && changed)
        status = references_tree_replaced(work, original, REPLACED_HEADS);
    conllu_span order;
    return status == CONLLU_OK && conllu_sentence_comment(parsed, CATENA_KEY, NULL, &order)
               ? conllu_sentence_set_comment(original, CATENA_KEY, order)
               : status;
}
