#include "algorithms/entropy/entropy.h"

#include "algorithms/tree/dummy.h"

#include <math.h>

/* Symbols. The bytes of these structs serve as keys. */
typedef struct {
    uint32_t tag;
    uint32_t label;
    uint32_t form;
} context;

typedef struct {
    context word;
    uint32_t head_form; /* NO_SYMBOL for the root */
} arc;

#define KEY_OF(value) ((conllu_span){(const char *)&(value), sizeof(value)})

void head_counts_free(head_counts *counts)
{
    symbols_free(&counts->texts);
    symbols_free(&counts->arcs);
}

static conllu_span label_of(conllu_span deprel, bool under_dummy, bool subtypes)
{
    if (under_dummy && span_starts(deprel, MARK_ROOT))
        deprel = span_from(deprel, strlen(MARK_ROOT));
    return subtypes ? deprel_without_marks(deprel) : deprel_label(deprel);
}

conllu_status head_counts_add(head_counts *counts, const conllu_sentence *sentence, symbols *labels,
                              bool subtypes, workspace *work)
{
    conllu_id words = conllu_sentence_words(sentence);
    const conllu_id *heads = conllu_sentence_heads(sentence);
    uint32_t *forms = SCRATCH(work, uint32_t, (size_t)words + 1);
    if (!forms)
        return CONLLU_NO_MEMORY;
    for (conllu_id id = 1; id <= words; id++) {
        forms[id] = symbols_add(&counts->texts, conllu_word_field(sentence, id, CONLLU_FORM));
        if (forms[id] == NO_SYMBOL)
            return CONLLU_NO_MEMORY;
    }
    conllu_id dummy = dummy_root(sentence);
    forms[0] = forms[dummy] = NO_SYMBOL;
    for (conllu_id id = 1; id <= words; id++) {
        if (id == dummy)
            continue;
        conllu_span label = label_of(conllu_word_field(sentence, id, CONLLU_DEPREL),
                                     dummy > 0 && heads[id] == dummy, subtypes);
        arc seen = {{symbols_add(&counts->texts, conllu_word_field(sentence, id, CONLLU_UPOS)),
                     symbols_add(labels, label), forms[id]},
                    forms[heads[id]]};
        if (seen.word.tag == NO_SYMBOL || seen.word.label == NO_SYMBOL ||
            !symbols_count(&counts->arcs, KEY_OF(seen), 1))
            return CONLLU_NO_MEMORY;
    }
    return CONLLU_OK;
}

static context context_of(const symbols *arcs, uint32_t symbol)
{
    context word;
    memcpy(&word, symbols_text(arcs, symbol).data, sizeof word);
    return word;
}

bool head_counts_sum(const head_counts *counts, uint64_t min_count, entropy_sum *by_label)
{
    const symbols *arcs = &counts->arcs;
    symbols contexts = {0};
    bool fine = true;
    for (uint32_t i = 0; fine && i < arcs->count; i++) {
        context word = context_of(arcs, i);
        fine = symbols_count(&contexts, KEY_OF(word), arcs->counts[i]);
    }
    for (uint32_t i = 0; fine && i < arcs->count; i++) {
        context word = context_of(arcs, i);
        uint64_t total = contexts.counts[symbols_find(&contexts, KEY_OF(word))];
        if (total < min_count)
            continue;
        double count = (double)arcs->counts[i];
        by_label[word.label].words += arcs->counts[i];
        by_label[word.label].bits += count * log2((double)total / count);
    }
    symbols_free(&contexts);
    return fine;
}
