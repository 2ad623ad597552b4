/* Feature templates. FEATURE(a, b) adds the conjunction of up to six values to `out`. A template
 * is told from the others by its number, which `next` counts, so their order is part of the model
 * format. */
#ifndef PARSER_TEMPLATES_H
#define PARSER_TEMPLATES_H

#include "algorithms/parser/weights.h"
#include "algorithms/parser/words.h"

typedef struct {
    uint64_t *end;
    uint64_t next;
} emitter;

/* Each function that has templates takes a group of its own; those of arcs, one for each move. */
enum { GROUP_TOP = 1, GROUP_FRONT, GROUP_PAIR, GROUP_STATE };
enum { GROUP_ARC = 8, GROUP_ARC_STATE = 12, GROUP_LABEL = 16 };

static inline uint64_t template_number(uint64_t group, unsigned index)
{
    return (group << 10) + index;
}

static inline emitter emitter_start(feature_list *features, uint64_t group)
{
    return (emitter){features->keys, template_number(group, 0)};
}

static inline void emitter_end(emitter out, feature_list *features)
{
    features->count = (size_t)(out.end - features->keys);
}

static inline uint64_t feature_key(uint64_t number, uint64_t a, uint64_t b, uint64_t c, uint64_t d,
                                   uint64_t e, uint64_t f)
{
    return number * 0x9e3779b97f4a7c15U + a * 0xbf58476d1ce4e5b9U + b * 0x94d049bb133111ebU +
           c * 0xff51afd7ed558ccdU + d * 0xc4ceb9fe1a85ec53U + e * 0xd6e8feb86659fd93U +
           f * 0xa0761d6478bd642fU;
}

#define FEATURE_KEY(number, a, b, c, d, e, f, ...) feature_key(number, a, b, c, d, e, f)
#define FEATURE(...) (*out.end++ = FEATURE_KEY(out.next++, __VA_ARGS__, 0, 0, 0, 0, 0, 0))
/* For a template in a loop. `slot` counts on from the last FEATURE, which none may follow. */
#define EACH(slot, ...) (*out.end++ = FEATURE_KEY(out.next + (slot), __VA_ARGS__, 0, 0, 0, 0, 0, 0))

static inline uint32_t at_most(uint32_t value, uint32_t most)
{
    return value < most ? value : most;
}

static inline uint32_t distance_class(uint32_t distance)
{
    return distance < 5 ? distance : 5U + (distance > 6) + (distance > 10) + (distance > 18);
}

/* The words of this kind strictly between two tokens, counted up to `most`. */
static inline uint32_t count_between(const token *left, const token *right, word_kind kind,
                                     uint32_t most)
{
    return at_most(right->before[kind] - left->before[kind] - (left->word.kind == kind), most);
}

/* Each of one word's FEATS with the other's UPOS, and whether they agree. Uses slots 0 to 2. */
static inline emitter emit_morphology(emitter out, const parser_word *a, const parser_word *b)
{
    for (size_t i = 0; i < b->feat_count; i++)
        EACH(0, a->upos, b->upos, b->feats[i]);
    for (size_t i = 0; i < a->feat_count; i++) {
        EACH(1, a->upos, b->upos, a->feats[i]);
        for (size_t k = 0; k < b->feat_count; k++)
            if (a->feats[i] >> 16 == b->feats[k] >> 16) {
                EACH(2, a->upos, b->upos, a->feats[i] >> 16, a->feats[i] == b->feats[k]);
                break;
            }
    }
    return out;
}

/* 0 if they have no FEATS name in common, 1 if they agree on all such, else 2. */
static inline uint32_t agreement(const parser_word *a, const parser_word *b)
{
    uint32_t found = 0;
    for (size_t i = 0; i < a->feat_count; i++)
        for (size_t k = 0; k < b->feat_count; k++)
            if (a->feats[i] >> 16 == b->feats[k] >> 16)
                found |= a->feats[i] == b->feats[k] ? 1 : 2;
    return at_most(found, 2);
}

#endif
