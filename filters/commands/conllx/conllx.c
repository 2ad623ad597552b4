#include "commands/conllx/conllx.h"

#include "algorithms/merging/match.h"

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

conllu_status conllx_merge(conllu_sentence *original, const conllu_sentence *parsed)
{
    const conllu_id *heads = conllu_sentence_heads(parsed);
    conllu_status status = CONLLU_OK;
    for (conllu_id id = 1; status == CONLLU_OK && id <= conllu_sentence_words(parsed); id++) {
        conllu_span deprel = conllu_word_field(parsed, id, CONLLU_DEPREL);
        status = conllu_word_set_head(original, id, heads[id]);
        if (status == CONLLU_OK &&
            !match_fields(deprel, conllu_word_field(original, id, CONLLU_DEPREL)))
            status = conllu_word_set_field(original, id, CONLLU_DEPREL, or_underscore(deprel));
    }
    return status;
}
