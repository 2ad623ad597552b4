/* Sentences that own their text. */
#include "diagnose.h"
#include "parse.h"

/* Parse the first sentence of the sentence's own source, in its own layout. */
static conllu_status parse_own(conllu_sentence *sentence, conllu_mode mode)
{
    conllu_text *source = &sentence->own_source;
    if (source->size > CONLLU_MAX_BYTES)
        return conllu_blame(sentence, CONLLU_FAULT_LIMIT, 0,
                            "the sentence is longer than the limit of 64 MiB");
    if (source->size > 0 && source->data[source->size - 1] != '\n' &&
        !conllu_text_append(source, "\n", 1))
        return conllu_blame_memory(sentence);
    conllu_layout *layout = &sentence->own_layout;
    conllu_extent extent = conllu_measure((conllu_span){source->data, source->size}, layout);
    if (layout->problem)
        return conllu_blame(sentence, CONLLU_FAULT_FORMAT, 0, "%s", layout->problem);
    unsigned quirks = 0;
    return conllu_parse_untidy(sentence, (conllu_span){source->data, extent.size},
                               &(conllu_terms){mode, layout, true, false}, &quirks);
}

conllu_status conllu_sentence_parse(conllu_sentence *sentence, conllu_span text)
{
    sentence->own_source.size = 0;
    conllu_sentence_clear(sentence, 1);
    if (!conllu_text_append(&sentence->own_source, text.data, text.size))
        return conllu_blame_memory(sentence);
    sentence->own_layout = conllu_standard_layout;
    return parse_own(sentence, CONLLU_MODE_TREES);
}

conllu_status conllu_sentence_copy(conllu_sentence *sentence, const conllu_sentence *other)
{
    if (sentence == other)
        return CONLLU_INVALID;
    conllu_text *source = &sentence->own_source;
    size_t size = conllu_sentence_format(other, NULL, 0);
    source->size = 0;
    conllu_sentence_clear(sentence, other->first_line);
    if (!conllu_text_reserve(source, size))
        return conllu_blame_memory(sentence);
    source->size = conllu_sentence_format(other, source->data, size);
    sentence->own_layout =
        other->layout == &conllu_narrow_layout ? conllu_standard_layout : *other->layout;
    if (other->layout->open)
        sentence->own_layout.width = other->layout->named;

    /* The heads are taken over, not read again: they may be unread, or half rebuilt. */
    conllu_status status = parse_own(sentence, CONLLU_MODE_WORDS);
    if (status == CONLLU_OK && sentence->words == other->words) {
        for (conllu_id id = 1; id <= other->words; id++)
            sentence->heads[id] = other->heads[id];
        sentence->headless = other->headless;
    }
    return status;
}
