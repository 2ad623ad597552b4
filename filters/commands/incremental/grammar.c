#include "commands/incremental/grammar.h"

#include "algorithms/incremental/transform.h"
#include "algorithms/phrase/bracket.h"
#include "algorithms/projectivity/lift.h"
#include "algorithms/projectivity/projectivity.h"
#include "algorithms/tree/marks.h"

conllu_status grammar_order(const grammar *g, workspace *work, const dependencies *d,
                            catena_order *order)
{
    label_traits *traits = SCRATCH(work, label_traits, d->words + 1);
    if (!traits)
        return CONLLU_NO_MEMORY;
    for (conllu_id id = 1; id <= d->words; id++)
        traits[id] = rules_traits(&g->rules, d->labels[id]);
    return order_find(order, work, &g->rules, d->heads, traits, d->words);
}

static conllu_status fuse(const grammar *g, workspace *work, const dependencies *d,
                          phrase_tree *tree)
{
    catena_order order;
    conllu_status status = grammar_order(g, work, d, &order);
    return status == CONLLU_OK ? fused_build(tree, work, d, &order) : status;
}

static void simplify_labels(const grammar *g, dependencies *d)
{
    const symbols *known = &g->model.known.labels;
    for (conllu_id id = 1; id <= d->words; id++)
        if (!g->from_brackets || symbols_find(known, d->labels[id]) == NO_SYMBOL)
            d->labels[id] = deprel_label(d->labels[id]);
}

/* Later roots go under the first, which alone has the label that derivations start with. */
static conllu_status leave_one_root(const grammar *g, workspace *work, dependencies *d)
{
    conllu_id root = 1;
    while (d->heads[root] != 0)
        root++;
    if (g->model.known.labels.count > 0) {
        /* A copy, as the model's own text moves when it learns. */
        conllu_span start = symbols_text(&g->model.known.labels, 0);
        char *copy = SCRATCH(work, char, start.size);
        if (!copy)
            return CONLLU_NO_MEMORY;
        d->labels[root] = (conllu_span){memcpy(copy, start.data, start.size), start.size};
    }
    for (conllu_id id = 1; id <= d->words; id++) {
        if (id != root && span_equal(d->labels[id], d->labels[root]))
            d->labels[id] = span_of(FALLBACK_LABEL);
        if (id != root && d->heads[id] == 0)
            d->heads[id] = root;
    }
    return CONLLU_OK;
}

static conllu_status lift(workspace *work, dependencies *d)
{
    projectivity p;
    conllu_status status = projectivity_find(&p, work, d->heads, d->words);
    if (status != CONLLU_OK || p.nonprojective_arcs == 0)
        return status;
    if (d->words > LIFT_MOST_WORDS)
        return workspace_blame(work, 0, "a non-projective sentence may have at most %d words",
                               LIFT_MOST_WORDS);
    d->heads = lift_raise_arcs(work, &p);
    return d->heads ? CONLLU_OK : CONLLU_NO_MEMORY;
}

conllu_status grammar_tree_of(const grammar *g, workspace *work, const conllu_sentence *sentence,
                              phrase_tree *tree)
{
    dependencies d;
    conllu_status status = dependencies_of(&d, work, sentence);
    if (status != CONLLU_OK)
        return status;
    simplify_labels(g, &d);
    if (grammar_has_dependencies(g))
        status = leave_one_root(g, work, &d);
    if (status == CONLLU_OK)
        status = lift(work, &d);
    if (status != CONLLU_OK)
        return status;
    if (grammar_has_dependencies(g))
        return transform_from_dependencies(tree, work, &d);
    phrase_tree fused;
    status = fuse(g, work, &d, &fused);
    return status == CONLLU_OK ? transform_from_treebank(tree, work, &fused) : status;
}

static conllu_status combine(const grammar *g, workspace *work, const derivation *parse,
                             const token *tokens, phrase_tree *tree)
{
    conllu_status status =
        elementary_combine(&g->model.known, work, parse->steps, parse->words, tree);
    for (uint32_t at = 0; status == CONLLU_OK && at < tree->count; at++) {
        phrase_node *node = &tree->nodes[at];
        if (node->kind != NODE_WORD)
            continue;
        node->form = tokens[node->word - 1].form;
        if (!span_is(tokens[node->word - 1].tag, "_"))
            node->label = tokens[node->word - 1].tag;
    }
    return status;
}

conllu_status grammar_dependencies(const grammar *g, workspace *work, const derivation *parse,
                                   const token *tokens, dependencies *d)
{
    phrase_tree tree;
    conllu_status status = combine(g, work, parse, tokens, &tree);
    return status == CONLLU_OK ? transform_to_dependencies(d, work, &tree, false) : status;
}

conllu_status grammar_write(const grammar *g, workspace *work, const derivation *parse,
                            const token *tokens, bool partial, buffer *out)
{
    phrase_tree tree;
    phrase_tree shown;
    dependencies d;
    conllu_status status = combine(g, work, parse, tokens, &tree);
    if (status == CONLLU_OK && grammar_has_dependencies(g)) {
        status = transform_to_dependencies(&d, work, &tree, partial);
        if (status == CONLLU_OK)
            status = fuse(g, work, &d, &shown);
    } else if (status == CONLLU_OK) {
        status = transform_to_treebank(&shown, work, &tree, g->bare, partial);
    }
    if (status == CONLLU_OK)
        bracket_write(out, &shown, false);
    return status;
}
