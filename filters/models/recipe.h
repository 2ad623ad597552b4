/* What a model remembers: the options that choose it, and the file "recipe" in the model's folder.
 * conllu-train(1) has the format. */
#ifndef MODELS_RECIPE_H
#define MODELS_RECIPE_H

#include "models/chain.h"
#include "models/folder.h"

/* The first line, before its version. */
#define RECIPE_MAGIC "conllu-filters model "

/* --convert may be given one time less, which leaves room for the trial's plain parser. */
enum { RECIPE_VOTERS = 65 };

/* Start with {0}. */
typedef struct {
    bool is_ours; /* the parser */
    size_t count;
    chain conversions[RECIPE_VOTERS];
    uint64_t seeds[RECIPE_VOTERS]; /* for training; they are not stored */
} recipe;

void recipe_free(recipe *r);

/* These two report their failure. Reading also sees that each voter is there. */
bool recipe_write(const recipe *r, const char *model_folder);
bool recipe_read(recipe *r, const char *model_folder);

/* "MODEL/1" for the index 0, and "MODEL/1/model", which is what a parser gets as $MODEL. */
file_path voter_folder(const char *model_folder, size_t index);
file_path voter_model(const char *model_folder, size_t index);

/* The options that conllu-train, conllu-parse and conllu-trial share: which voters, and whose
 * parser. */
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
