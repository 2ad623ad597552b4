/* Walks two treebanks side by side, and finds its place again where their sentences differ. */
#include "algorithms/difference/difference.h"

#include "base/random.h"
#include "base/symbols.h"

static held_sentence *slot(align_side *side, size_t index)
{
    return &side->held[(side->first + index) % ALIGN_WINDOW];
}

static bool fetch(align_side *side)
{
    if (!side->fresh && !side->ended)
        side->ended = !(side->fresh = side->next(side->source));
    return !side->ended;
}

static conllu_span form(const conllu_sentence *sentence, conllu_id id)
{
    return conllu_word_field(sentence, id, CONLLU_FORM);
}

static uint64_t hash_id(const conllu_sentence *sentence)
{
    conllu_span id;
    return conllu_sentence_comment(sentence, "sent_id", NULL, &id) ? span_hash(id) | 1 : 0;
}

/* Copy sentences until the one at this index is held. NULL past the end or the window. */
static const held_sentence *look_ahead(aligner *a, size_t which, size_t index)
{
    align_side *side = &a->sides[which];
    while (side->count <= index && index < ALIGN_WINDOW && !a->failed && fetch(side)) {
        held_sentence *held = slot(side, side->count);
        held->sentence = conllu_sentence_new();
        if (!held->sentence || conllu_sentence_copy(held->sentence, side->fresh) != CONLLU_OK) {
            a->failed = true;
            break;
        }
        held->id = hash_id(side->fresh);
        held->forms = 0;
        for (conllu_id id = conllu_sentence_words(side->fresh); id > 0; id--)
            held->forms = random_mix(held->forms + span_hash(form(side->fresh, id)));
        side->fresh = NULL;
        side->count++;
    }
    return index < side->count ? slot(side, index) : NULL;
}

const conllu_sentence *align_upcoming(aligner *a, size_t which)
{
    align_side *side = &a->sides[which];
    if (side->count > 0)
        return slot(side, 0)->sentence;
    return fetch(side) ? side->fresh : NULL;
}

static bool same_words(const conllu_sentence *a, const conllu_sentence *b)
{
    conllu_id id = conllu_sentence_words(a);
    if (id != conllu_sentence_words(b))
        return false;
    while (id > 0 && span_equal(form(a, id), form(b, id)))
        id--;
    return id == 0;
}

/* Do the next sentences of both sides hold the same words, up to a break that both have? */
static bool find_split(aligner *a, size_t count[SIDES])
{
    const conllu_sentence *current[SIDES] = {NULL, NULL};
    conllu_id left[SIDES] = {0, 0};
    do {
        conllu_span forms[SIDES];
        for (size_t side = 0; side < SIDES; side++) {
            if (left[side] == 0) {
                const held_sentence *held = look_ahead(a, side, count[side]++);
                if (!held || (left[side] = conllu_sentence_words(held->sentence)) == 0)
                    return false;
                current[side] = held->sentence;
            }
            forms[side] = form(current[side], conllu_sentence_words(current[side]) - --left[side]);
        }
        if (!span_equal(forms[SIDE_A], forms[SIDE_B]))
            return false;
    } while (left[SIDE_A] > 0 || left[SIDE_B] > 0);
    return true;
}

/* The same sent_id, or where one has none, the same words. */
static bool meet(aligner *a, size_t in_a, size_t in_b)
{
    const held_sentence *x = look_ahead(a, SIDE_A, in_a);
    const held_sentence *y = look_ahead(a, SIDE_B, in_b);
    if (!x || !y || (x->id && y->id ? x->id != y->id : x->forms != y->forms))
        return false;
    a->astray[SIDE_A] = in_a;
    a->astray[SIDE_B] = in_b;
    return true;
}

/* Look for the nearest place where the sides meet, and set `astray` if there is one. */
static void search(aligner *a)
{
    for (; a->searched < ALIGN_WINDOW; a->searched++) {
        size_t far = a->searched;
        if (!look_ahead(a, SIDE_A, far) && !look_ahead(a, SIDE_B, far))
            return;
        if (meet(a, far, far))
            return;
        for (size_t near = 0; near < far; near++)
            if (meet(a, far, near) || meet(a, near, far))
                return;
    }
}

static void release(align_side *side)
{
    if (side->count == 0 && side->given > 0)
        side->fresh = NULL;
    for (; side->count > 0 && side->given > 0; side->given--, side->count--) {
        conllu_sentence_free(slot(side, 0)->sentence);
        slot(side, 0)->sentence = NULL;
        side->first++;
    }
    side->given = 0;
}

/* How many sentences of each side the next step takes, when both have some. */
static void choose(aligner *a, size_t count[SIDES])
{
    size_t *astray = a->astray;
    size_t split[SIDES] = {0, 0};
    count[SIDE_A] = count[SIDE_B] = 1;
    if (astray[SIDE_A] == astray[SIDE_B] &&
        same_words(align_upcoming(a, SIDE_A), align_upcoming(a, SIDE_B)))
        return;
    if (find_split(a, split)) {
        memcpy(count, split, sizeof split);
        return;
    }
    if (astray[SIDE_A] == 0 && astray[SIDE_B] == 0)
        search(a);
    /* As many sentences astray on both sides are taken for the same ones, changed. */
    count[SIDE_A] = astray[SIDE_A] >= astray[SIDE_B];
    count[SIDE_B] = astray[SIDE_B] >= astray[SIDE_A];
}

bool align_step(aligner *a, alignment *step)
{
    for (size_t side = 0; side < SIDES; side++) {
        release(&a->sides[side]);
        step->count[side] = align_upcoming(a, side) != NULL;
    }
    if (step->count[SIDE_A] > 0 && step->count[SIDE_B] > 0)
        choose(a, step->count);
    size_t most = 0;
    for (size_t side = 0; side < SIDES; side++) {
        size_t count = a->sides[side].given = step->count[side];
        step->first[side] = count > 0 ? align_upcoming(a, side) : NULL;
        a->astray[side] -= count < a->astray[side] ? count : a->astray[side];
        most = count > most ? count : most;
    }
    a->searched -= most < a->searched ? most : a->searched;
    return most > 0 && !a->failed;
}

void align_free(aligner *a)
{
    for (size_t side = 0; side < SIDES; side++)
        for (size_t i = 0; i < ALIGN_WINDOW; i++)
            conllu_sentence_free(a->sides[side].held[i].sentence);
}
