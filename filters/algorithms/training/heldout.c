#include "algorithms/training/heldout.h"

#include "algorithms/score/scored_text.h"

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
                attached &&
                span_equal(without_subtype(conllu_word_field(parsed, id, CONLLU_DEPREL)),
                           without_subtype(conllu_word_field(gold, id, CONLLU_DEPREL)));
        }
    }
    conllu_sentence_free(parsed);
    return fine;
}
