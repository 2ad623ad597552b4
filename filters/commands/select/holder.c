#include "commands/select/select.h"

#include "base/columns.h"

#define DECLARATION "global.columns"

conllu_status holder_add(holder *h, buffer *held, const job *j, conllu_sentence *sentence,
                         conllu_span copy)
{
    conllu_span columns = declared_columns(sentence);
    if (h->shuffles && columns.size > 0 && copy.size == 0)
        conllu_sentence_set_comment(sentence, DECLARATION, (conllu_span){NULL, 0});
    bool continues = held->size > 0 && j->sentences <= h->last_held.sentences + 1;
    conllu_span in_force = continues ? span_of("") : buffer_span(&j->work.in_force);
    held_sentence s = {columns.size,
                       in_force.size,
                       copy.size > 0 ? copy.size : conllu_sentence_format(sentence, NULL, 0),
                       j->sentences,
                       j->documents,
                       j->paragraphs,
                       j->file,
                       conllu_line_number(sentence, 0),
                       conllu_sentence_words(sentence),
                       columns.size > 0 &&
                           conllu_sentence_comment(sentence, DECLARATION, NULL, NULL),
                       j->likely_kinds == 0};
    h->last_held = s;
    if (!buffer_reserve(held, sizeof s + columns.size + in_force.size + s.text_size))
        return CONLLU_NO_MEMORY;
    buffer_add(held, (conllu_span){(const char *)&s, sizeof s});
    buffer_add(held, columns);
    buffer_add(held, in_force);
    if (copy.size > 0)
        buffer_add(held, copy);
    else
        held->size += conllu_sentence_format(sentence, held->data + held->size, s.text_size);
    return CONLLU_OK;
}

static conllu_span take(conllu_span *held, size_t size)
{
    *held = span_from(*held, size);
    return (conllu_span){held->data - size, size};
}

void holder_write(holder *h, conllu_span held)
{
    const held_sentence *last = &h->last_written;
    for (bool is_first = true; held.size > 0; is_first = false) {
        held_sentence s;
        memcpy(&s, take(&held, sizeof s).data, sizeof s);
        conllu_span columns = take(&held, s.columns_size);
        seam before = {take(&held, s.in_force_size), .where = {s.file, s.line, NULL}, s.is_plain};
        conllu_span text = take(&held, s.text_size);
        before.repeated = (s.documents == last->documents ? WIDE_NEWDOC | WIDE_META : 0U) |
                          (s.paragraphs == last->paragraphs ? WIDE_NEWPAR : 0U);
        /* Whole documents keep their bytes, unless the output would not be valid. */
        before.follows_gap = s.sentences != last->sentences + (s.words > 0) &&
                             (!h->documents || !is_first || forbids_no_space(text));
        totals_write(h->totals, text, columns, s.declares, &before);
        h->sentences += s.words > 0;
        h->words += s.words;
        h->last_written = s;
    }
}
