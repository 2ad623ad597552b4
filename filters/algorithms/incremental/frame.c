#include "algorithms/incremental/frame.h"

#include "base/random.h"
#include "base/utf8.h"

lexeme lexeme_of(conllu_span form, uint32_t feats, bool starts_sentence)
{
    /* From here on a character is a syllable or more. */
    enum { FIRST_IDEOGRAPH = 0x2e80 };
    uint64_t word = 0;
    uint64_t last = 0;
    uint64_t ending = 0;
    bool capital = false;
    for (bool first = true; form.size > 0; first = false) {
        utf8proc_int32_t c = utf8_take(&form);
        uint64_t folded = (uint64_t)(c >= '0' && c <= '9' ? '0' : utf8proc_tolower(c));
        capital |= first && !starts_sentence && utf8proc_category(c) == UTF8PROC_CATEGORY_LU;
        word = random_mix(word + folded);
        ending = folded < FIRST_IDEOGRAPH ? last << 32 | folded : folded;
        last = folded;
    }
    return (lexeme){(uint32_t)word, (uint32_t)random_mix(2 * ending + capital), feats};
}

static void add_child(uint32_t *parent, const uint32_t *child, bool is_head)
{
    if (is_head) {
        parent[F_TAG] = child[F_TAG];
        parent[F_WORD] = child[F_WORD];
        parent[F_FEATS] = child[F_FEATS];
    } else {
        if (!parent[F_LAST])
            parent[F_MARKER] = child[F_WORD];
        parent[F_CHILDREN] |= 1U << child[F_LABEL] / 2 % 32;
    }
    parent[F_SECOND_LAST] = parent[F_LAST];
    parent[F_LAST] = child[F_LABEL];
    parent[F_LAST_TAG] = child[F_TAG];
    parent[F_LAST_WORD] = child[F_WORD];
    parent[F_LAST_FEATS] = child[F_FEATS];
    parent[F_LAST_MARKER] = child[F_MARKER];
}

void frame_rise(frame *node, const inventory *known)
{
    frame parent = *node->up;
    const rule *r = &known->rules[parent.rule];
    add_child(parent.features, node->features, parent.done++ == r->head);
    parent.kind = parent.done == r->size ? SITE_ADJOINED : SITE_FRESH;
    *node = parent;
}

void frame_expand(frame *site, const inventory *known, uint32_t number)
{
    site->rule = number;
    site->done = site->kind == SITE_ADJOINED;
    /* A foot that is the head hands on all that it has; any other is a first child like others. */
    if (site->done && known->rules[number].head > 0) {
        frame foot = *site;
        memset(site->features + F_TAG, 0, (F_PARENT - F_TAG) * sizeof *site->features);
        add_child(site->features, foot.features, false);
    }
}

frame frame_child(const frame *parent, const inventory *known)
{
    uint32_t label = rule_child(known, parent->rule, parent->done);
    const uint32_t *above = parent->features;
    /* A remainder is a last child, so it can take its parent's place. */
    if (label == CHILD_REST) {
        frame rest = *parent;
        rest.kind = SITE_REST;
        return rest;
    }
    return (frame){parent, .kind = SITE_FRESH,
                   .features = {
                       [F_LABEL] = label,
                       [F_PARENT] = above[F_LABEL],
                       [F_PARENT_TAG] = above[F_TAG],
                       [F_PARENT_WORD] = above[F_WORD],
                       [F_SIBLING] = above[F_LAST],
                       [F_SECOND_SIBLING] = above[F_SECOND_LAST],
                       [F_GRANDPARENT] = above[F_PARENT],
                   }};
}

void frame_advance(frame *frames, const frame *last, const inventory *known, const step *s,
                   lexeme word)
{
    frames[0] = last ? *last : frame_start();
    for (uint32_t risen = 0; last && risen <= s->passed; risen++)
        frame_rise(&frames[0], known);
    frames[1] =
        last && frames[0].kind != SITE_ADJOINED ? frame_child(&frames[0], known) : frames[0];
    frame *site = &frames[1];
    for (uint32_t i = 0; i < s->rule_count; i++, site++) {
        frame_expand(site, known, s->rules[i]);
        site[1] = frame_child(site, known);
    }
    /* The last site is the word itself. */
    site->features[F_LABEL] = site->features[F_TAG] = s->tag;
    site->features[F_WORD] = word.word;
    site->features[F_FEATS] = word.feats;
}
