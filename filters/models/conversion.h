/* The one table of conversions: conllu-funchead, conllu-lift, conllu-root and conllu-mirror. The
 * commands share their options and their two steps with a model that remembers them. */
#ifndef MODELS_CONVERSION_H
#define MODELS_CONVERSION_H

#include "algorithms/heads/funchead.h"
#include "algorithms/projectivity/lift.h"
#include "algorithms/tree/mirror.h"
#include "algorithms/tree/root.h"
#include "driver/option.h"

typedef enum { CONVERT_HEADS, CONVERT_LIFT, CONVERT_ROOT, CONVERT_MIRROR, CONVERTERS } converter_id;

/* A converter with the values of its options. */
typedef struct {
    converter_id id;
    /* --targets may come before --surface, so the defaults of both schemes are kept in step. */
    target_set tagged, surface;
    bool is_surface;
    bool no_index;
    root_options root;
} conversion;

/* What a step found in the last sentence. Start with {0}, and keep one for each conversion. */
typedef struct {
    funchead heads;
    root_removal removal;
} conversion_state;

typedef struct {
    const char *name;
    const cli_option *options; /* they set a `conversion` */
} converter;

extern const converter converters[CONVERTERS];

/* Give `c` the converter's default options. */
void conversion_start(conversion *c, converter_id id);

/* After the last option: complain and return false if the options cannot go together. */
bool conversion_is_sound(const conversion *c);

static inline const target_set *conversion_targets(const conversion *c)
{
    return c->is_surface ? &c->surface : &c->tagged;
}

static inline conllu_status conversion_heads(const conversion *c, bool back, funchead *f,
                                             workspace *work, conllu_sentence *sentence)
{
    f->targets = conversion_targets(c);
    if (c->is_surface)
        return (back ? surface_reverse : surface_forward)(f, work, sentence);
    if (back)
        return funchead_reverse(f, work, sentence);
    return (c->tagged.exact ? funchead_paper : funchead_forward)(f, work, sentence);
}

static inline conllu_status conversion_lift(const conversion *c, bool back, lift_counts *counts,
                                            workspace *work, conllu_sentence *sentence)
{
    return back ? lift_reverse(work, sentence, counts)
                : lift_forward(work, sentence, !c->no_index, counts);
}

/* Convert the sentence, or convert it `back`. Only conllu-root and conllu-mirror change one that
 * has no tree. */
static inline conllu_status conversion_apply(const conversion *c, bool back,
                                             conversion_state *state, workspace *work,
                                             conllu_sentence *sentence)
{
    if (c->id == CONVERT_MIRROR)
        return mirror_sentence(work, sentence);
    if (c->id == CONVERT_ROOT)
        return back ? root_remove(work, sentence, &c->root, &state->removal)
                    : root_add(work, sentence, &c->root);
    if (!conllu_sentence_has_tree(sentence))
        return CONLLU_OK;
    if (c->id == CONVERT_LIFT)
        return conversion_lift(c, back, &(lift_counts){0}, work, sentence);
    return conversion_heads(c, back, &state->heads, work, sentence);
}

#endif
