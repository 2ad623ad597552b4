#include "algorithms/training/treebank.h"

#include "algorithms/parser/model.h"
#include "algorithms/projectivity/lift.h"
#include "algorithms/tree/marks.h"
#include "base/sort.h"

#include <stdlib.h>

/* The model may have to add a label for dependents. */
enum { MOST_SEEN_LABELS = MOST_LABELS - 1 };

void treebank_free(treebank *bank)
{
    free(bank->examples);
    symbols_free(&bank->labels);
    workspace_free(&bank->memory);
}

static conllu_status lift(workspace *work, conllu_sentence *sentence)
{
    conllu_id count = conllu_sentence_words(sentence);
    if (count > LIFT_MOST_WORDS)
        return workspace_blame(work, 0, "the sentence has %u words; the limit for training is %d",
                               count, LIFT_MOST_WORDS);
    for (conllu_id id = 1; id <= count; id++) {
        conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
        if (deprel.size == 0 || span_find(deprel, HIDDEN_BAR) < deprel.size)
            return workspace_blame(work, conllu_word_line(sentence, id), "DEPREL %s",
                                   deprel.size == 0 ? "is empty; conllu-fix fills it"
                                                    : "holds the control character U+001F");
    }
    conllu_status status = deprels_replace(work, sentence, MARK_LIFT, HIDDEN_BAR);
    return status == CONLLU_OK ? lift_forward(work, sentence, false, &(lift_counts){0}) : status;
}

conllu_status treebank_add(treebank *bank, workspace *work, conllu_sentence *sentence)
{
    conllu_status status = lift(work, sentence);
    if (status != CONLLU_OK)
        return status;
    conllu_id count = conllu_sentence_words(sentence);
    example added = {count, SCRATCH(&bank->memory, parser_word, count),
                     SCRATCH(&bank->memory, conllu_id, count + 1),
                     SCRATCH_ZEROED(&bank->memory, uint16_t, count + 1)};
    if (!RESERVE(bank->examples, bank->capacity, bank->count + 1) || !added.words || !added.heads ||
        !added.labels)
        return CONLLU_NO_MEMORY;
    parser_words_read(added.words, sentence);
    memcpy(added.heads, conllu_sentence_heads(sentence), (count + 1) * sizeof *added.heads);
    for (conllu_id id = 1; id <= count; id++) {
        conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
        if (bank->labels.count == MOST_SEEN_LABELS &&
            symbols_find(&bank->labels, deprel) == NO_SYMBOL)
            return workspace_blame(work, conllu_word_line(sentence, id),
                                   "DEPREL '%s' is past the limit of %d different ones",
                                   quoted(deprel).text, MOST_SEEN_LABELS);
        uint32_t label = symbols_add(&bank->labels, deprel);
        if (label == NO_SYMBOL)
            return CONLLU_NO_MEMORY;
        added.labels[id] = (uint16_t)label;
    }
    bank->examples[bank->count++] = added;
    bank->words += count;
    return CONLLU_OK;
}

bool treebank_rank_labels(treebank *bank)
{
    uint32_t counts[MOST_LABELS] = {0};
    for (const example *e = bank->examples; e < bank->examples + bank->count; e++)
        for (conllu_id id = 1; id <= e->count; id++)
            counts[e->labels[id]]++;
    uint64_t keys[MOST_LABELS];
    for (uint32_t label = 0; label < bank->labels.count; label++)
        keys[label] = sort_key(UINT32_MAX - counts[label], label);
    sort_by_key(keys, bank->labels.count, sizeof *keys);

    symbols ranked = {0};
    uint16_t rank_of[MOST_LABELS] = {0};
    for (uint32_t rank = 0; rank < bank->labels.count; rank++) {
        uint32_t label = (uint32_t)keys[rank];
        rank_of[label] = (uint16_t)rank;
        if (symbols_add(&ranked, symbols_text(&bank->labels, label)) == NO_SYMBOL) {
            symbols_free(&ranked);
            return false;
        }
    }
    symbols_free(&bank->labels);
    bank->labels = ranked;
    for (const example *e = bank->examples; e < bank->examples + bank->count; e++)
        for (conllu_id id = 1; id <= e->count; id++)
            e->labels[id] = rank_of[e->labels[id]];
    return true;
}
