/* Noji and Miyao's control: the same tree in a random projective word order. */
#include "algorithms/transition/system.h"

#include "base/random.h"
#include "base/symbols.h"

static random_source source_for(const conllu_sentence *sentence, uint64_t seed)
{
    const conllu_id *heads = conllu_sentence_heads(sentence);
    for (conllu_id id = conllu_sentence_words(sentence); id > 0; id--)
        seed = random_mix(random_mix(seed + heads[id]) ^
                          span_hash(conllu_word_field(sentence, id, CONLLU_FORM)));
    return (random_source){seed};
}

conllu_status shuffle_words(word_order *order, workspace *work, const conllu_sentence *sentence,
                            uint64_t seed)
{
    conllu_id words = conllu_sentence_words(sentence);
    const conllu_id *heads = conllu_sentence_heads(sentence);
    conllu_id *size = SCRATCH_ZEROED(work, conllu_id, words + 1);
    /* Where a word's subtree starts, until the word's turn; then where the word is. */
    conllu_id *position = SCRATCH(work, conllu_id, words + 1);
    conllu_id *family = SCRATCH(work, conllu_id, words + 1);
    conllu_id *ids = SCRATCH(work, conllu_id, words + 1);
    conllu_id *new_heads = SCRATCH(work, conllu_id, words + 1);
    if (!size || !position || !family || !ids || !new_heads)
        return CONLLU_NO_MEMORY;
    conllu_status status = workspace_index(work, sentence);
    if (status != CONLLU_OK)
        return status;

    const conllu_id *downward = conllu_tree_breadth_first(work->tree);
    for (conllu_id i = words; i > 0; i--)
        size[heads[downward[i]]] += ++size[downward[i]];

    random_source random = source_for(sentence, seed);
    position[0] = 0;
    for (conllu_id i = 0; i <= words; i++) {
        conllu_id head = downward[i];
        size_t count = 0;
        const conllu_id *children = conllu_tree_children(work->tree, head, &count);
        conllu_id fixed = head == 0; /* the root stays in front */
        family[0] = head;
        for (conllu_id k = 1; k <= count; k++) {
            conllu_id other = fixed + random_below(&random, k + 1 - fixed);
            family[k] = children[k - 1];
            conllu_id moved = family[other];
            family[other] = family[k];
            family[k] = moved;
        }
        conllu_id at = position[head];
        for (conllu_id k = 0; k <= count; k++) {
            position[family[k]] = at;
            at += family[k] == head ? 1 : size[family[k]];
        }
        ids[position[head]] = head;
        new_heads[position[head]] = position[heads[head]];
    }
    *order = (word_order){sentence, new_heads, ids};
    return CONLLU_OK;
}
