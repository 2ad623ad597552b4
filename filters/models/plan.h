/* The options that conllu-train, conllu-parse and conllu-trial share: which voters, and whose
 * parser. */
#ifndef MODELS_PLAN_H
#define MODELS_PLAN_H

#include "driver/cli.h"
#include "models/recipe.h"

typedef struct {
    const char *conversions[RECIPE_VOTERS - 1];
    size_t conversion_count;
    bool vote;                 /* each conversion has a voter; else they are stacked in one */
    size_t vote_size;          /* the N of --vote=N, or 0 */
    const char *train_command; /* NULL for the built-in parser */
    const char *parse_command;
    const char *heldout;
    uint64_t seed;
    uint32_t epochs, beam; /* of the built-in parser; 0 if not given */
    recipe recipe;
} plan;

/* For the tables of options. The first two take a `plan`, and the last a string. */
option_taker plan_take_conversion, plan_take_vote, plan_take_command;

/* Add the voters to the recipe, with their chains not resolved. False after a complaint. */
bool plan_voters(plan *p);

#endif
