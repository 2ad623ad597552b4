/* Parsing a sentence: the search, the labels, and lowering. */
#include "algorithms/parser/model.h"

#include "algorithms/parser/beam.h"
#include "algorithms/projectivity/lift.h"
#include "algorithms/tree/marks.h"

static bool find_heads(conllu_id *heads, const model *m, workspace *work, const token *tokens,
                       conllu_id count)
{
    beam b = {&m->search, tokens, count, count > MOST_WORDS_IN_BEAM ? 1 : m->width,
              .reach = m->reach};
    if (!parser_beam_start(&b, work, 0))
        return false;
    for (size_t step = 0; step < 2 * (size_t)count; step++)
        parser_beam_step(&b, NULL);

    conllu_id root = 0;
    uint32_t most = 0;
    for (const beam_item *item = b.items; item->before; item = item->before) {
        const arc_eager_node *top = item->before->state.top;
        conllu_id front = item->before->state.front.word;
        if (item->last.move == RIGHT_ARC)
            heads[front] = top->word;
        if (item->last.move != LEFT_ARC)
            continue;
        heads[top->word] = front;
        if (front > count && top->left.count + top->right.count >= most) {
            root = top->word;
            most = top->left.count + top->right.count;
        }
    }
    /* The search may leave several roots. The one with the most dependents takes the others. */
    heads[0] = 0;
    for (conllu_id id = 1; id <= count; id++)
        if (heads[id] > count)
            heads[id] = id == root ? 0 : root;
    return true;
}

static uint16_t best_label(const model *m, const feature_list *features, unsigned use)
{
    int32_t scores[MOST_LABELS];
    weights_score(&m->labeller, features, scores, m->labels.count);
    uint32_t best = NO_SYMBOL;
    for (uint32_t label = 0; label < m->labels.count; label++)
        if (m->label_uses[label] & use && (best == NO_SYMBOL || scores[label] > scores[best]))
            best = label;
    return (uint16_t)best;
}

static void find_labels(uint16_t *labels, const model *m, const labelled_tree *tree)
{
    const conllu_id *downward = conllu_tree_breadth_first(tree->tree);
    size_t rank = 0;
    for (conllu_id i = 1; i <= tree->count; i++) {
        conllu_id id = downward[i];
        feature_list features;
        rank = i > 1 && tree->heads[id] == tree->heads[downward[i - 1]] ? rank + 1 : 0;
        features_of_word_in_tree(&features, tree, id, rank);
        labels[id] = best_label(m, &features, i == 1 ? LABEL_ON_ROOT : LABEL_ON_DEPENDENT);
    }
}

conllu_status deprels_replace(workspace *work, conllu_sentence *sentence, char old, char new)
{
    conllu_status status = CONLLU_OK;
    for (conllu_id id = conllu_sentence_words(sentence); status == CONLLU_OK && id > 0; id--) {
        conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
        if (span_find(deprel, old) == deprel.size)
            continue;
        work->text.size = 0;
        for (size_t at = 0; at < deprel.size; at++)
            buffer_add_char(&work->text, (char)(deprel.data[at] == old ? new : deprel.data[at]));
        status = workspace_set_field(work, sentence, id, CONLLU_DEPREL);
    }
    return status;
}

static conllu_status store(const model *m, workspace *work, conllu_sentence *sentence,
                           const labelled_tree *tree)
{
    conllu_status status = CONLLU_OK;
    bool lifted = false;
    for (conllu_id id = 1; status == CONLLU_OK && id <= tree->count; id++) {
        conllu_span label = symbols_text(&m->labels, tree->labels[id]);
        if (tree->count > MOST_WORDS_IN_BEAM || tree->heads[id] == 0)
            label = span_before(label, span_find(label, MARK_LIFT));
        lifted |= deprel_has_lift_mark(label);
        status = conllu_word_set_head(sentence, id, tree->heads[id]);
        if (status == CONLLU_OK)
            status = conllu_word_set_field(sentence, id, CONLLU_DEPREL, label);
    }
    if (status == CONLLU_OK && lifted)
        status = lift_reverse(work, sentence, &(lift_counts){0});
    return status == CONLLU_OK ? deprels_replace(work, sentence, HIDDEN_BAR, MARK_LIFT) : status;
}

conllu_status parse_sentence(const model *m, workspace *work, conllu_sentence *sentence)
{
    conllu_id count = conllu_sentence_words(sentence);
    parser_word *words = SCRATCH(work, parser_word, count);
    conllu_id *heads = SCRATCH(work, conllu_id, count + 1);
    uint16_t *labels = SCRATCH(work, uint16_t, count + 1);
    if (!words || !heads || !labels)
        return CONLLU_NO_MEMORY;
    parser_words_read(words, sentence);
    const token *tokens = tokens_build(work, words, count);
    if (!tokens || !find_heads(heads, m, work, tokens, count))
        return CONLLU_NO_MEMORY;
    conllu_status status = workspace_index_heads(work, heads, count);
    if (status != CONLLU_OK)
        return status;
    labelled_tree tree = {tokens, count, heads, work->tree, labels};
    find_labels(labels, m, &tree);
    return store(m, work, sentence, &tree);
}
