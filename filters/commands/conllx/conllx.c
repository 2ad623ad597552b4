#include "commands/conllx/conllx.h"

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

/* They are the same once written. */
static bool is_alike(conllu_span a, conllu_span b)
{
    a = or_underscore(a);
    b = or_underscore(b);
    size_t at = 0;
    while (at < a.size && at < b.size && without_space(a.data[at]) == without_space(b.data[at]))
        at++;
    return at == a.size && at == b.size;
}

/* MSTParser writes "<num>" for these. */
static bool is_numeral(conllu_span form)
{
    size_t at = 0;
    while (at < form.size && strchr(at == 0 ? "0123456789" : "0123456789.,", form.data[at]))
        at++;
    return at > 0 && at == form.size;
}

conllu_id conllx_mismatch(const conllu_sentence *original, const conllu_sentence *parsed)
{
    conllu_id words = conllu_sentence_words(original);
    for (conllu_id id = 1; id <= conllu_sentence_words(parsed); id++) {
        if (id > words)
            return id;
        conllu_span form = conllu_word_field(original, id, CONLLU_FORM);
        conllu_span echo = conllu_word_field(parsed, id, CONLLU_FORM);
        if (!is_alike(form, echo) && !(span_is(echo, "<num>") && is_numeral(form)))
            return id;
    }
    return conllu_sentence_words(parsed) < words ? conllu_sentence_words(parsed) + 1 : 0;
}

conllu_status conllx_merge(conllu_sentence *original, const conllu_sentence *parsed)
{
    const conllu_id *heads = conllu_sentence_heads(parsed);
    conllu_status status = CONLLU_OK;
    for (conllu_id id = 1; status == CONLLU_OK && id <= conllu_sentence_words(parsed); id++) {
        conllu_span deprel = conllu_word_field(parsed, id, CONLLU_DEPREL);
        status = conllu_word_set_head(original, id, heads[id]);
        if (status == CONLLU_OK &&
            !is_alike(deprel, conllu_word_field(original, id, CONLLU_DEPREL)))
            status = conllu_word_set_field(original, id, CONLLU_DEPREL, or_underscore(deprel));
    }
    return status;
}
