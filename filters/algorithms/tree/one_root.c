#include "algorithms/tree/one_root.h"

#include "algorithms/tree/graphs.h"
#include "algorithms/tree/marks.h"
#include "algorithms/tree/tags.h"

conllu_status one_root_make(workspace *work, conllu_id *heads, conllu_id words, bool *attached)
{
    const conllu_id *cycles = find_cycles(work, heads, words);
    uint32_t *descendants = SCRATCH_ZEROED(work, uint32_t, (size_t)words + 1);
    bool *is_loose = SCRATCH(work, bool, (size_t)words + 1);
    if (!cycles || !descendants || !is_loose)
        return CONLLU_NO_MEMORY;
    for (; *cycles; cycles++)
        heads[*cycles] = CONLLU_NO_HEAD;
    size_t count = 0;
    for (conllu_id id = 1; id <= words; id++) {
        is_loose[id] = heads[id] == CONLLU_NO_HEAD;
        if (is_loose[id])
            heads[id] = 0;
        count += heads[id] == 0;
    }
    if (count < 2)
        return CONLLU_OK;

    conllu_status status = workspace_index_heads(work, heads, words);
    if (status != CONLLU_OK)
        return status;
    const conllu_id *downwards = conllu_tree_breadth_first(work->tree);
    for (conllu_id at = words; at > 0; at--)
        descendants[heads[downwards[at]]] += descendants[downwards[at]] + 1;
    const conllu_id *tops = conllu_tree_children(work->tree, 0, &count);
    conllu_id root = tops[0];
    for (size_t i = 1; i < count; i++) {
        conllu_id id = tops[i];
        bool wins_tie = is_loose[root] && !is_loose[id];
        if (descendants[id] > descendants[root] ||
            (descendants[id] == descendants[root] && wins_tie))
            root = id;
    }
    for (size_t i = 0; i < count; i++) {
        attached[tops[i]] = tops[i] != root;
        heads[tops[i]] = attached[tops[i]] ? root : 0;
    }
    return CONLLU_OK;
}

void label_sample_add(label_sample *sample, conllu_span deprel)
{
    static const char others[] =
        "auxpass csubjpass dobj foreign mwe name neg nsubjpass remnant ROOT _";
    conllu_span label = deprel_label(span_before(deprel, span_find(deprel, MARK_SURFACE)));
    sample->all++;
    sample->foreign += !span_is_any(label, ud_relations) && !list_has(span_of(others), ' ', label);
}

bool label_sample_add_sentence(void *sample, const conllu_sentence *sentence)
{
    enum { ENOUGH_WORDS = 1000 };
    for (conllu_id id = 1; id <= conllu_sentence_words(sentence); id++)
        if (conllu_sentence_heads(sentence)[id] != 0)
            label_sample_add(sample, conllu_word_field(sentence, id, CONLLU_DEPREL));
    return (((label_sample *)sample)->words += conllu_sentence_words(sentence)) < ENOUGH_WORDS;
}

/* A parser of UD may write a stray label such as <unk>, so one in twenty is let pass. */
conllu_span one_root_label(label_sample sample, conllu_span deprel)
{
    if (sample.all == 0)
        label_sample_add(&sample, deprel);
    bool stays = sample.foreign * 20 > sample.all && deprel.size > 0 && !span_is(deprel, "_");
    return stays ? deprel : span_of("root");
}
