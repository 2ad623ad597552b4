/* d is the word, h its head and g the head's head. Models depend on every template: a change needs
 * a new format version. */
#include "algorithms/parser/features.h"

#include "algorithms/parser/templates.h"

enum { MOST_CHILDREN = 8, SIBLING_REACH = 5 };

/* The outermost function word other than punctuation among a word's dependents. */
static uint32_t case_marker(const labelled_tree *t, conllu_id id)
{
    size_t count = 0;
    const conllu_id *children = conllu_tree_children(t->tree, id, &count);
    for (size_t i = 0; id > 0 && i < count && i < MOST_CHILDREN; i++) {
        const parser_word *w = &t->tokens[children[i]].word;
        if (w->is_function && w->kind == KIND_OTHER)
            return w->marker;
    }
    return 0;
}

void features_of_word_in_tree(feature_list *features, const labelled_tree *t, conllu_id id,
                              size_t rank)
{
    conllu_id head = t->heads[id];
    const token *at = t->tokens + id;
    const parser_word *d = &at->word, *h = &t->tokens[head].word;
    const parser_word *g = &t->tokens[t->heads[head]].word;
    size_t child_count = 0, sibling_count = 0;
    const conllu_id *children = conllu_tree_children(t->tree, id, &child_count);
    const conllu_id *siblings = conllu_tree_children(t->tree, head, &sibling_count);
    conllu_id before = rank > 0 ? siblings[rank - 1] : 0;
    conllu_id after = rank + 1 < sibling_count ? siblings[rank + 1] : 0;
    uint32_t side = id < head;
    uint32_t distance = head ? distance_class(side ? head - id : id - head) : 0;
    uint32_t marker = case_marker(t, id);
    uint32_t above = head ? t->labels[head] + 1U : 0;
    uint32_t agrees = agreement(h, d);

    emitter out = emitter_start(features, GROUP_LABEL);
    FEATURE(side);
    FEATURE(d->upos, side);
    FEATURE(d->form, side);
    FEATURE(d->lemma);
    FEATURE(d->xpos, side);
    FEATURE(d->morph, side);
    FEATURE(d->suffix);
    FEATURE(d->upos, d->shape, h->shape);
    FEATURE(h->upos, side);
    FEATURE(h->lemma, side);
    FEATURE(h->suffix, d->upos, side);
    FEATURE(h->upos, d->upos, side);
    FEATURE(h->tag, d->tag, side);
    FEATURE(h->xpos, d->xpos, side);
    FEATURE(h->morph, d->upos, side);
    FEATURE(h->upos, d->lemma, side);
    FEATURE(h->lemma, d->tag, side);
    FEATURE(h->lemma, d->lemma);
    FEATURE(h->upos, d->upos, side, distance);
    FEATURE(h->upos, d->tag, side, agrees);
    FEATURE(h->upos, marker, side);
    FEATURE(h->tag, marker, d->tag);
    FEATURE(h->lemma, marker);
    FEATURE(d->lemma, marker);
    FEATURE(h->upos, marker, side, distance);
    FEATURE(marker, case_marker(t, head), d->upos, h->upos);
    FEATURE(d->upos, side, at[1].word.marker);
    FEATURE(d->upos, side, at[-1].word.marker);
    FEATURE(d->form, at[1].word.form);
    FEATURE(d->form, at[-1].word.form);
    FEATURE(d->upos, h->upos, at[-1].word.upos, at[1].word.upos);
    FEATURE(g->upos, h->upos, d->upos, side);
    FEATURE(g->lemma, h->marker, d->upos);
    FEATURE(above, d->tag, side);
    FEATURE(above, h->upos, d->marker);
    FEATURE(d->tag, side, t->tokens[before].word.marker);
    FEATURE(d->tag, side, t->tokens[after].word.marker, case_marker(t, after));
    FEATURE(d->upos, side, at_most((uint32_t)child_count, 3), h->upos);
    FEATURE(d->upos, side, at_most((uint32_t)rank, 2), after == 0 || (after < head) != side);

    for (size_t i = 0; i < child_count && i < MOST_CHILDREN; i++) {
        const parser_word *c = &t->tokens[children[i]].word;
        EACH(3, d->upos, c->marker, children[i] < id);
        EACH(4, h->upos, side, c->upos, children[i] < id);
        EACH(5, c->lemma, side);
    }
    for (size_t i = rank > SIBLING_REACH ? rank - SIBLING_REACH : 0;
         i < sibling_count && i <= rank + SIBLING_REACH; i++) {
        const parser_word *s = &t->tokens[siblings[i]].word;
        if (i < rank)
            EACH(6, d->tag, side, t->labels[siblings[i]], marker != 0);
        if (i != rank)
            EACH(7, d->upos, side, s->marker, siblings[i] < head, i < rank);
        if (i != rank && s->is_function)
            EACH(8, marker, s->form, h->tag);
    }
    emitter_end(emit_morphology(out, h, d), features);
}
