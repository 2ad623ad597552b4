/* The one table of conversions. conllu-funchead, conllu-lift, conllu-root and conllu-mirror take
 * their options and their two steps from it, and so does a model that remembers them. */
#ifndef MODELS_CONVERSION_H
#define MODELS_CONVERSION_H

#include "algorithms/heads/funchead.h"
#include "algorithms/projectivity/lift.h"
#include "algorithms/tree/root.h"
#include "driver/option.h"

typedef enum { CONVERT_HEADS, CONVERT_LIFT, CONVERT_ROOT, CONVERT_MIRROR, CONVERTERS } converter_id;

typedef struct converter converter;

/* A converter with the values of its options. */
typedef struct {
    const converter *converter;
    /* --targets may come before --surface, so the defaults of both schemes are kept in step. */
    target_set tagged, surface;
    bool is_surface;
    bool no_index;
    root_options root;
} conversion;

/* What a step found in the last sentence. Start with {0}, and keep one for each conversion. */
typedef struct {
    funchead heads;
    lift_counts lifts;
    root_removal removal;
} conversion_state;

typedef conllu_status conversion_step(const conversion *c, conversion_state *state, workspace *work,
                                      conllu_sentence *sentence);

struct converter {
    const char *name;
    const cli_option *options; /* they set a `conversion` */
    conversion_step *forward, *back;
    bool takes_treeless; /* else a sentence with no tree is not for the steps */
};

extern const converter converters[CONVERTERS];

/* Give `c` the converter's default options. */
void conversion_start(conversion *c, converter_id id);

/* After the last option: complain and return false if the options cannot go together. */
bool conversion_is_sound(const conversion *c);

static inline const target_set *conversion_targets(const conversion *c)
{
    return c->is_surface ? &c->surface : &c->tagged;
}

#endif
