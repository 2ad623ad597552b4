/* The way back from surface heads; see surface.c for the terms. It reads only HEAD and DEPREL, and
 * makes a tree with as many roots of whatever tree a parser gives. */
#include "algorithms/heads/working_sentence.h"
#include "algorithms/tree/dummy.h"

/* What a DEPREL says. Above these bits is its size without the marks at its end. */
enum { CARET = 1, FLIPPED = 2, OWN_LABEL = 4, LIFTED = 8, TARGET = 16, SIZE_SHIFT = 5 };

/* By ID. */
typedef struct {
    conllu_span deprel;
    uint32_t signs;
    conllu_id head;       /* as the parser gave it */
    conllu_id complement; /* 0 if it has none */
    conllu_id host;       /* at the bottom of its chain; itself if it has no complement */
    conllu_id new_head;
    conllu_id label_from; /* the word whose label it gets */
} word;

typedef struct {
    conllu_id count;
    conllu_id dummy;
    word *words;
    uint32_t any_signs;
} parse;

static uint32_t signs_of(const void *targets, conllu_span deprel)
{
    uint32_t signs = 0;
    size_t cover = deprel_has_covered_lift_mark(deprel) ? span_find(deprel, MARK_LIFT) + 2 : 0;
    size_t size = deprel.size;
    for (; size > cover && strchr("^~", deprel.data[size - 1]); size--)
        signs |= deprel.data[size - 1] == MARK_SURFACE ? CARET : FLIPPED;
    if (is_part_of_word(deprel_label(deprel)))
        signs |= OWN_LABEL;
    if (deprel_has_lift_mark(deprel))
        signs |= LIFTED;
    if (targets_of_deprel(targets, deprel))
        signs |= TARGET;
    return signs | (uint32_t)size << SIZE_SHIFT;
}

static bool is_at_root(const parse *p, conllu_id id)
{
    return p->words[id].head == 0 || p->words[id].head == p->dummy;
}

static bool is_complement(const parse *p, conllu_id id)
{
    return p->words[p->words[id].head].complement == id;
}

/* It has the mark, but a nearer word is the complement, or it is a root. */
static bool is_stray(const parse *p, conllu_id id)
{
    return p->words[id].signs & CARET && !is_complement(p, id);
}

/* Of a word under a function word, other than its complement. */
static bool is_adopted(const parse *p, conllu_id id)
{
    bool looks_own = p->words[id].signs & OWN_LABEL;
    if (is_stray(p, id))
        return true;
    return p->words[id].signs & FLIPPED ? looks_own : !looks_own;
}

/* A word's complement is its nearest dependent with "^", the left one on a tie. */
static void find_complements(const parse *p)
{
    for (conllu_id id = 1; id <= p->count; id++) {
        if (!(p->words[id].signs & CARET) || is_at_root(p, id))
            continue;
        conllu_id head = p->words[id].head;
        conllu_id *nearest = &p->words[head].complement;
        if (*nearest == 0 || word_distance(id, head) < word_distance(*nearest, head))
            *nearest = id;
    }
}

/* Each function word attaches to the host, and gets back its label from its complement. */
static void undo_chain(const parse *p, conllu_id top)
{
    conllu_id host = top;
    while (p->words[host].complement)
        host = p->words[host].complement;
    for (conllu_id id = top; id != host; id = p->words[id].complement) {
        p->words[id].host = p->words[id].new_head = host;
        p->words[id].label_from = p->words[id].complement;
    }
    p->words[host].label_from = top;
}

static void undo_chains(const parse *p)
{
    for (conllu_id id = 1; id <= p->count; id++)
        if (p->words[id].complement && !is_complement(p, id))
            undo_chain(p, id);
    /* The host takes the place of the top, and adopted words go back to their host. */
    for (conllu_id id = 1; id <= p->count; id++) {
        if (is_complement(p, id))
            continue;
        conllu_id head = p->words[id].head;
        bool moves = p->words[head].complement && is_adopted(p, id);
        p->words[p->words[id].host].new_head = moves ? p->words[head].host : head;
    }
}

/* Put the label that word `id` hands on, without this conversion's marks, in work->text. */
static void make_label(const parse *p, workspace *work, conllu_id id)
{
    const word *w = &p->words[id];
    conllu_span label = span_before(w->deprel, w->signs >> SIZE_SHIFT);
    work->text.size = 0;
    if (is_stray(p, id) || (w->signs & CARET && label.size == 0)) {
        buffer_add_string(&work->text, !is_at_root(p, id) ? "dep"
                                       : w->head          ? MARK_ROOT "root"
                                                          : "root");
    } else if (w->signs & LIFTED) {
        size_t cover = span_find(label, MARK_LIFT) + 1;
        buffer_add(&work->text, span_before(label, cover));
        buffer_add(&work->text, span_from(label, cover + 1));
    } else {
        buffer_add(&work->text, label);
    }
}

static conllu_status store(const parse *p, funchead *f, workspace *work, conllu_sentence *sentence)
{
    conllu_status status = CONLLU_OK;
    for (conllu_id id = 1; id <= p->count && status == CONLLU_OK; id++) {
        const word *w = &p->words[id];
        if (w->new_head != w->head) {
            f->moved++;
            status = conllu_word_set_head(sentence, id, w->new_head);
        }
        f->marked += (w->signs & (CARET | FLIPPED)) != 0;
        if (status != CONLLU_OK ||
            (w->label_from == id && !(w->signs & (CARET | FLIPPED | LIFTED))))
            continue;
        make_label(p, work, w->label_from);
        status = workspace_set_field(work, sentence, id, CONLLU_DEPREL);
    }
    return status;
}

static conllu_status refuse_uncovered_lifts(const parse *p, workspace *work,
                                            const conllu_sentence *sentence)
{
    for (conllu_id id = 1; p->any_signs & LIFTED && id <= p->count; id++)
        if (p->words[id].signs & LIFTED && !deprel_has_covered_lift_mark(p->words[id].deprel))
            return marking_blame_order(work, sentence, id);
    return CONLLU_OK;
}

conllu_status surface_reverse(funchead *f, workspace *work, conllu_sentence *sentence)
{
    const conllu_id *heads = conllu_sentence_heads(sentence);
    parse p = {.count = conllu_sentence_words(sentence), .dummy = dummy_root(sentence)};
    if (heads[p.dummy] != 0) /* A parser has made it a word like any other. */
        p.dummy = 0;
    p.words = SCRATCH(work, word, (size_t)p.count + 1);
    if (!p.words)
        return CONLLU_NO_MEMORY;
    p.words[0] = (word){0};
    for (conllu_id id = 1; id <= p.count; id++) {
        conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
        uint32_t signs = memo_get(&f->surface_deprels, deprel, signs_of, f->targets);
        p.words[id] = (word){deprel, signs, heads[id], .host = id, .label_from = id};
        p.any_signs |= signs;
    }
    f->moved = f->marked = 0;
    f->has_chains = p.any_signs & CARET;
    f->function_words = (p.any_signs & TARGET) != 0;
    if (!(p.any_signs & (CARET | FLIPPED | LIFTED)))
        return CONLLU_OK;
    conllu_status status = refuse_uncovered_lifts(&p, work, sentence);
    if (status != CONLLU_OK)
        return status;
    find_complements(&p);
    undo_chains(&p);
    return store(&p, f, work, sentence);
}
