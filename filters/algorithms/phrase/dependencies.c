/* Between a sentence and the phrase tree that is fused from it. */
#include "algorithms/phrase/fused.h"
#include "algorithms/tree/marks.h"

static conllu_status reserve(dependencies *d, workspace *work, conllu_id words)
{
    size_t size = (size_t)words + 1;
    conllu_id *heads = SCRATCH(work, conllu_id, size);
    conllu_span *spans = SCRATCH(work, conllu_span, 3 * size);
    if (!heads || !spans)
        return CONLLU_NO_MEMORY;
    *d = (dependencies){words, heads, spans, spans + size, spans + 2 * size, {NULL, 0}};
    return CONLLU_OK;
}

conllu_status dependencies_make(dependencies *d, workspace *work, conllu_id words)
{
    if (reserve(d, work, words) != CONLLU_OK)
        return CONLLU_NO_MEMORY;
    memset(d->heads, 0, ((size_t)words + 1) * sizeof *d->heads);
    memset(d->forms, 0, 3 * ((size_t)words + 1) * sizeof *d->forms);
    return CONLLU_OK;
}

conllu_status dependencies_of(dependencies *d, workspace *work, const conllu_sentence *sentence)
{
    if (reserve(d, work, conllu_sentence_words(sentence)) != CONLLU_OK)
        return CONLLU_NO_MEMORY;
    memcpy(d->heads, conllu_sentence_heads(sentence), (d->words + 1) * sizeof *d->heads);
    d->forms[0] = d->tags[0] = d->labels[0] = (conllu_span){NULL, 0};
    conllu_sentence_fields(sentence, CONLLU_FORM, d->forms);
    conllu_sentence_fields(sentence, CONLLU_UPOS, d->tags);
    conllu_sentence_fields(sentence, CONLLU_DEPREL, d->labels);
    conllu_sentence_comment(sentence, "sent_id", NULL, &d->sent_id);
    return CONLLU_OK;
}

void dependencies_write(buffer *out, const dependencies *d, const catena_order *order)
{
    if (d->sent_id.data) {
        buffer_add_string(out, "# sent_id = ");
        buffer_add(out, d->sent_id);
        buffer_add_char(out, '\n');
    }
    if (order) {
        buffer_add_string(out, "# " CATENA_KEY " = ");
        order_write(out, order);
        buffer_add_char(out, '\n');
    }
    for (conllu_id id = 1; id <= d->words; id++) {
        buffer_add_number(out, id);
        buffer_add_char(out, '\t');
        buffer_add(out, d->forms[id]);
        buffer_add_string(out, "\t_\t");
        buffer_add(out, d->tags[id]);
        buffer_add_string(out, "\t_\t_\t");
        buffer_add_number(out, d->heads[id]);
        buffer_add_char(out, '\t');
        buffer_add(out, d->labels[id]);
        buffer_add_string(out, "\t_\t_\n");
    }
    buffer_add_char(out, '\n');
}
