#include "algorithms/training/heldout.h"

#include <stdlib.h>

void heldout_free(heldout *set)
{
    for (size_t i = 0; i < set->count; i++)
        conllu_sentence_free(set->sentences[i]);
    free(set->sentences);
}

conllu_status heldout_add(heldout *set, const conllu_sentence *sentence)
{
    conllu_sentence **sentences =
        array_reserve(set->sentences, &set->capacity, set->count + 1, sizeof(conllu_sentence *));
    if (!sentences)
        return CONLLU_NO_MEMORY;
    set->sentences = sentences;
    conllu_sentence *copy = sentences[set->count++] = conllu_sentence_new();
    return copy ? conllu_sentence_copy(copy, sentence) : CONLLU_NO_MEMORY;
}

static conllu_span without_subtype(const conllu_sentence *sentence, conllu_id id)
{
    conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
    return span_before(deprel, span_find(deprel, ':'));
}

bool heldout_measure(const heldout *set, const model *m, workspace *work, heldout_score *score)
{
    conllu_sentence *parsed = conllu_sentence_new();
    bool fine = parsed;
    *score = (heldout_score){0};
    for (size_t i = 0; fine && i < set->count; i++) {
        const conllu_sentence *gold = set->sentences[i];
        workspace_reset(work);
        fine = conllu_sentence_copy(parsed, gold) == CONLLU_OK &&
               parse_sentence(m, work, parsed) == CONLLU_OK;
        for (conllu_id id = 1; fine && id <= conllu_sentence_words(gold); id++) {
            bool attached = conllu_sentence_heads(parsed)[id] == conllu_sentence_heads(gold)[id];
            score->words++;
            score->attached += attached;
            score->labelled +=
                attached && span_equal(without_subtype(parsed, id), without_subtype(gold, id));
        }
    }
    conllu_sentence_free(parsed);
    return fine;
}
