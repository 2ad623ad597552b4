/* What a model remembers, and the file "recipe" in its folder; conllu-train(1) has the format. */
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

#endif
