/* s is the top of the stack and b the first word of the buffer. Then: 1 and 2 the words after, p
 * the word before, l and r the outermost dependents. Under s lie u and t. Models depend on every
 * template: a change needs a new format version. */
#include "algorithms/parser/features.h"

#include "algorithms/parser/templates.h"

static emitter emit_word(emitter out, const token *at)
{
    const parser_word *w = &at->word, *w1 = &at[1].word;
    const parser_word *p = &at[-1].word;
    FEATURE(w->form);
    FEATURE(w->lemma, w->upos);
    FEATURE(w->upos);
    FEATURE(w->xpos);
    FEATURE(w->tag);
    FEATURE(w->morph);
    FEATURE(w->suffix);
    FEATURE(w->upos, w->shape);
    FEATURE(w->tag, w1->marker);
    FEATURE(w->lemma, w1->upos);
    FEATURE(w->form, w1->form);
    FEATURE(p->marker, w->tag);
    FEATURE(p->form, w->form);
    FEATURE(p->upos, w->upos, w1->upos);
    return out;
}

void features_of_top(feature_list *features, const token *tokens, conllu_id top)
{
    emitter_end(emit_word(emitter_start(features, GROUP_TOP), tokens + top), features);
}

void features_of_front(feature_list *features, const token *tokens, conllu_id front)
{
    const token *at = tokens + front;
    const parser_word *b = &at->word, *b1 = &at[1].word, *b2 = &at[2].word, *b3 = &at[3].word;
    emitter out = emit_word(emitter_start(features, GROUP_FRONT), at);
    FEATURE(b1->form);
    FEATURE(b1->tag);
    FEATURE(b2->marker);
    FEATURE(b->upos, b1->lemma);
    FEATURE(b->upos, b1->upos, b2->upos);
    FEATURE(b->marker, b1->marker, b2->marker);
    FEATURE(b->upos, b1->upos, b2->upos, b3->upos);
    FEATURE(b->upos, b1->upos, agreement(b, b1));
    FEATURE(b->upos, b1->upos, b2->upos, agreement(b, b2));
    conllu_id verb = at->next[KIND_VERB];
    FEATURE(b->marker, tokens[verb].word.tag,
            verb ? count_between(at, tokens + verb, KIND_PUNCT, 2) : 0);
    FEATURE(b->marker, tokens[verb].word.lemma);
    FEATURE(b->tag, tokens[at->next[KIND_NOUN]].word.tag,
            agreement(b, &tokens[at->next[KIND_NOUN]].word));
    emitter_end(out, features);
}

void features_of_pair(feature_list *features, const token *tokens, conllu_id top, conllu_id front)
{
    const token *left = tokens + top, *right = tokens + front;
    const parser_word *s = &left->word, *s1 = &left[1].word, *sp = &left[-1].word;
    const parser_word *b = &right->word, *b1 = &right[1].word, *b2 = &right[2].word,
                      *bp = &right[-1].word;
    uint32_t distance = top ? distance_class(front - top) : 0;
    uint32_t verbs = top ? count_between(left, right, KIND_VERB, 2) : 0;
    uint32_t puncts = top ? count_between(left, right, KIND_PUNCT, 3) : 0;
    uint32_t conjs = top ? count_between(left, right, KIND_CONJ, 1) : 0;
    uint32_t nouns = top ? count_between(left, right, KIND_NOUN, 2) : 0;
    emitter out = emitter_start(features, GROUP_PAIR);
    FEATURE(s->upos, b->upos);
    FEATURE(s->tag, b->tag);
    FEATURE(s->xpos, b->xpos);
    FEATURE(s->morph, b->morph);
    FEATURE(s->morph, b->upos);
    FEATURE(s->upos, b->morph);
    FEATURE(s->lemma, b->lemma);
    FEATURE(s->lemma, b->tag);
    FEATURE(s->tag, b->lemma);
    FEATURE(s->form, b->upos);
    FEATURE(s->upos, b->form);
    FEATURE(s->suffix, b->upos);
    FEATURE(s->upos, b->suffix);
    FEATURE(s->upos, b->upos, s->shape, b->shape);
    FEATURE(s->upos, b->upos, distance);
    FEATURE(s->marker, b->marker, distance);
    FEATURE(s->lemma, distance);
    FEATURE(b->lemma, distance);
    FEATURE(s->upos, b->upos, agreement(s, b), distance == 1);
    FEATURE(s->upos, b->upos, s->lemma == b->lemma, s->suffix == b->suffix, s->morph == b->morph);
    FEATURE(s->upos, b->upos, b1->upos);
    FEATURE(s->tag, b->tag, b1->marker);
    FEATURE(s->lemma, b->upos, b1->marker);
    FEATURE(s->upos, b->upos, b1->upos, b2->upos);
    FEATURE(s->upos, s1->upos, bp->upos, b->upos);
    FEATURE(sp->upos, s->upos, bp->upos, b->upos);
    FEATURE(s->upos, s1->upos, b->upos, b1->upos);
    FEATURE(sp->upos, s->upos, b->upos, b1->upos);
    FEATURE(s->tag, s1->marker, b->tag);
    FEATURE(sp->marker, s->tag, b->tag);
    FEATURE(s->tag, bp->marker, b->tag);
    FEATURE(s->upos, s1->marker, b->upos, b1->marker);
    FEATURE(s->tag, b->tag, verbs);
    FEATURE(s->marker, b->marker, puncts);
    FEATURE(s->upos, b->upos, verbs, puncts, conjs, nouns);
    FEATURE(s->tag, b->upos, tokens[right->next[KIND_VERB]].word.tag);
    emitter_end(emit_morphology(out, s, b), features);
}

static const arc_eager_node no_node;

void features_of_state(feature_list *features, const token *tokens, const arc_eager *state)
{
    const arc_eager_node *top = state->top ? state->top : &no_node;
    const arc_eager_node *under = top->below ? top->below : &no_node;
    const arc_eager_node *third = under->below ? under->below : &no_node;
    const arc_eager_side *sl = &top->left, *sr = &top->right, *bl = &state->front.left;
    const parser_word *s = &tokens[top->word].word, *b = &tokens[state->front.word].word;
    const parser_word *u = &tokens[under->word].word, *t = &tokens[third->word].word;
    const parser_word *sl0 = &tokens[sl->words[0]].word, *sl1 = &tokens[sl->words[1]].word;
    const parser_word *sr0 = &tokens[sr->words[0]].word, *sr1 = &tokens[sr->words[1]].word;
    const parser_word *bl0 = &tokens[bl->words[0]].word, *bl1 = &tokens[bl->words[1]].word;
    const parser_word *b1 = &tokens[state->front.word + 1].word;
    uint32_t link = top->has_head ? top->label + 1U : 0;
    uint32_t link2 = under->has_head ? under->label + 1U : 0;
    emitter out = emitter_start(features, GROUP_STATE);
    FEATURE(s->upos, b->upos, link);
    FEATURE(s->lemma, link);
    FEATURE(b->marker, link, link2);
    FEATURE(b->marker, at_most(state->headless, 3), top->has_head, b1->upos);
    FEATURE(u->upos, s->upos, b->upos, top->has_head);
    FEATURE(u->marker, s->tag, b->marker, link);
    FEATURE(u->lemma, s->upos, link);
    FEATURE(u->lemma, b->lemma, top->has_head);
    FEATURE(u->lemma, b->tag, bl0->marker);
    FEATURE(u->tag, b->tag, bl0->marker, link2);
    FEATURE(t->upos, u->upos, s->upos, b->upos, top->has_head, under->has_head);
    FEATURE(u->upos, s->upos, b->upos, u->morph == b->morph, s->morph == b->morph);
    FEATURE(tokens[under->left.words[0]].word.marker, sl0->marker, bl0->marker, bl1->marker);

    FEATURE(s->upos, b->upos, sl0->marker);
    FEATURE(s->upos, b->upos, sr0->marker);
    FEATURE(s->tag, b->tag, bl0->marker);
    FEATURE(s->upos, b->upos, bl0->marker, bl1->marker);
    FEATURE(s->upos, b->upos, sl0->marker, bl0->marker);
    FEATURE(s->upos, b->upos, sr0->marker, bl0->marker);
    FEATURE(s->upos, b->upos, sl0->marker == bl1->marker, sl1->marker == bl1->marker, bl->labels[0],
            link);
    FEATURE(s->lemma, bl0->marker, b->upos);
    FEATURE(s->upos, bl0->marker, b->lemma);
    FEATURE(s->lemma, bl0->marker, b->lemma);
    FEATURE(sl0->marker, s->upos, b->lemma);
    FEATURE(sr0->marker, s->upos, b->lemma);
    FEATURE(s->lemma, sr0->marker, b->upos);
    FEATURE(s->upos, b->upos, sr0->marker, b1->marker);
    FEATURE(s->upos, b->upos, bl0->marker, distance_class(state->front.word - top->word));
    FEATURE(sl0->form);
    FEATURE(sr0->form);
    FEATURE(bl0->form);
    FEATURE(s->upos, sl0->marker, sl1->marker);
    FEATURE(s->upos, sr0->marker, sr1->marker);

    FEATURE(s->upos, b->upos, sl->labels[0], sl->labels[1]);
    FEATURE(s->upos, b->tag, sr->labels[0], sr->labels[1]);
    FEATURE(s->upos, b->upos, bl->labels[0], bl->labels[1]);
    FEATURE(s->tag, sl->label_set, link);
    FEATURE(s->upos, b->upos, sr->label_set);
    FEATURE(s->upos, b->tag, bl->label_set);
    FEATURE(s->upos, b->upos, sl->label_set, bl->label_set);
    FEATURE(s->lemma, sr->label_set);
    FEATURE(b->lemma, bl->label_set);
    FEATURE(s->tag, at_most(sl->count, 4), at_most(sr->count, 4));
    FEATURE(b->tag, at_most(bl->count, 4), state->top == NULL);
    emitter_end(out, features);
}

void features_of_moves(feature_list groups[MOVE_GROUPS], const token *tokens,
                       const arc_eager *state)
{
    conllu_id top = state->top ? state->top->word : 0;
    features_of_top(&groups[0], tokens, top);
    features_of_front(&groups[1], tokens, state->front.word);
    features_of_pair(&groups[2], tokens, top, state->front.word);
    features_of_state(&groups[3], tokens, state);
}

void features_of_arc(feature_list *features, const token *tokens, const arc_eager *state,
                     transition move)
{
    conllu_id top = state->top->word, front = state->front.word;
    const token *dependent = tokens + (move == LEFT_ARC ? top : front);
    const parser_word *d = &dependent->word, *h = &tokens[move == LEFT_ARC ? front : top].word;
    emitter out = emitter_start(features, GROUP_ARC + move);
    FEATURE(d->upos);
    FEATURE(d->form);
    FEATURE(d->xpos);
    FEATURE(d->morph);
    FEATURE(d->suffix);
    FEATURE(h->upos, d->upos);
    FEATURE(h->tag, d->tag);
    FEATURE(h->morph, d->upos);
    FEATURE(h->upos, d->lemma);
    FEATURE(h->lemma, d->tag);
    FEATURE(h->upos, d->upos, distance_class(front - top));
    FEATURE(h->upos, d->tag, agreement(h, d));
    FEATURE(h->upos, d->upos, dependent[1].word.marker);
    FEATURE(h->upos, d->upos, dependent[-1].word.marker);
    emitter_end(out, features);
}

void features_of_arc_state(feature_list *features, const token *tokens, const arc_eager *state,
                           transition move)
{
    const arc_eager_node *top = state->top;
    const parser_word *s = &tokens[top->word].word, *b = &tokens[state->front.word].word;
    bool left = move == LEFT_ARC;
    const parser_word *d = left ? s : b, *h = left ? b : s;
    const arc_eager_side *own = left ? &top->left : &state->front.left;
    const arc_eager_side *siblings = left ? &state->front.left : &top->right;
    uint32_t marker = tokens[own->words[0]].word.marker;
    emitter out = emitter_start(features, GROUP_ARC_STATE + move);
    FEATURE(h->upos, d->upos, marker);
    FEATURE(h->lemma, marker);
    FEATURE(d->upos, own->label_set);
    FEATURE(h->upos, d->tag, siblings->label_set);
    FEATURE(d->upos, siblings->labels[0], own->labels[0]);
    FEATURE(h->upos, d->upos, left ? tokens[top->right.words[0]].word.marker : top->label);
    FEATURE(h->upos, d->upos, left ? top->right.label_set : top->left.label_set);
    emitter_end(out, features);
}
