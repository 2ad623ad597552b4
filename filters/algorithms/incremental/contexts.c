/* What each choice of the model depends on. */
#include "algorithms/incremental/model.h"

#define F(name) (1U << F_##name)

/* Chosen by a greedy search for the likelihood of held-out French, English and Japanese trees;
 * fresh leaves have the paper's contexts besides. The doubts are about 0.6 of the likeliest
 * ones, which shortens the delay at a small cost in accuracy. Those with FEATS were checked on
 * held-out North Sami, Faroese and French.
 *
 * No context looks to the right of its site, so trees that differ only there share a step's
 * probability, as in the paper's example. */
/* clang-format off */
const level context_levels[CHOICES][SITE_KINDS][MOST_LEVELS + 1] = {
    [CHOICE_ADJOIN][SITE_ADJOINED] = {
        {0, 1},
        {F(LABEL) | F(LAST_TAG) | F(PARENT_TAG) | F(PREVIOUS_TAG), 1},
        {F(LABEL) | F(MARKER) | F(LAST), 3.5},
        {F(LABEL) | F(LAST) | F(SECOND_LAST) | F(SIBLING), 5},
        {F(LAST_MARKER) | F(SECOND_LAST) | F(PREVIOUS_TAG) | F(PREVIOUS_WORD), 2.5},
        {F(LABEL) | F(TAG) | F(MARKER) | F(LAST) | F(PARENT_WORD), 3.5},
        {F(LABEL) | F(LAST_FEATS) | F(SECOND_LAST) | F(PARENT_TAG) | F(PREVIOUS_FEATS), 2.5},
        {F(LABEL) | F(WORD) | F(MARKER) | F(LAST) | F(LAST_WORD), 1.5},
        {F(LABEL) | F(PARENT) | F(SIBLING) | F(PREVIOUS_TAG) | F(PREVIOUS_WORD), 2.5},
    },
    [CHOICE_TAG][SITE_FRESH] = {
        {0, 1},
        {F(PARENT) | F(SIBLING), 3},
        {F(PARENT) | F(SIBLING) | F(SECOND_SIBLING) | F(GRANDPARENT), 3},
        {F(SIBLING) | F(PREVIOUS_WORD), 5},
    },
    [CHOICE_TAG][SITE_REST] = {
        {0, 1},
        {F(LABEL) | F(PARENT_TAG), 1},
        {F(LAST) | F(SECOND_LAST), 2.5},
        {F(LAST) | F(LAST_TAG) | F(PREVIOUS_WORD), 1.5},
        {F(LABEL) | F(CHILDREN) | F(PREVIOUS_TAG), 6},
        {F(LABEL) | F(LAST) | F(LAST_WORD) | F(SECOND_LAST) | F(PARENT_TAG) |
         F(PREVIOUS_WORD), 2.5},
        {F(LAST) | F(LAST_FEATS) | F(LAST_MARKER) | F(SECOND_LAST) | F(PREVIOUS_FEATS), 7},
        {F(LABEL) | F(MARKER) | F(CHILDREN) | F(LAST_WORD) | F(LAST_MARKER) | F(PARENT_WORD) |
         F(PREVIOUS_TAG), 1},
    },
    [CHOICE_TAG][SITE_ADJOINED] = {
        {0, 1},
        {F(LAST) | F(SECOND_LAST), 1.5},
        {F(LABEL) | F(LAST) | F(PARENT_TAG), 3.5},
        {F(LABEL) | F(CHILDREN) | F(LAST_TAG) | F(SECOND_LAST) | F(PARENT_WORD), 3.5},
        {F(WORD) | F(LAST) | F(PREVIOUS_WORD), 1.5},
        {F(LABEL) | F(LAST_MARKER) | F(PARENT_TAG) | F(PREVIOUS_WORD), 2.5},
        {F(LABEL) | F(LAST) | F(LAST_FEATS) | F(SECOND_LAST) | F(PREVIOUS_FEATS), 7},
        {F(LABEL) | F(WORD) | F(FEATS) | F(CHILDREN) | F(SECOND_LAST) | F(PREVIOUS_FEATS), 1.5},
    },
    [CHOICE_FEATS][SITE_FRESH] = {
        {F(NEXT_TAG), 1},
    },
    [CHOICE_FEATS][SITE_REST] = {
        {F(NEXT_TAG), 1},
        {F(NEXT_TAG) | F(LABEL) | F(CHILDREN), 1},
        {F(NEXT_TAG) | F(LAST) | F(LAST_FEATS), 2.5},
        {F(NEXT_TAG) | F(LAST) | F(LAST_TAG) | F(LAST_WORD), 1},
        {F(NEXT_TAG) | F(LABEL) | F(LAST_FEATS) | F(SECOND_LAST) | F(PREVIOUS_FEATS), 2.5},
        {F(NEXT_TAG) | F(LABEL) | F(LAST) | F(SECOND_LAST) | F(PARENT_TAG) | F(PREVIOUS_WORD), 1},
    },
    [CHOICE_FEATS][SITE_ADJOINED] = {
        {F(NEXT_TAG), 1},
        {F(NEXT_TAG) | F(TAG) | F(FEATS), 1.5},
        {F(NEXT_TAG) | F(WORD), 2.5},
        {F(NEXT_TAG) | F(LABEL) | F(TAG) | F(CHILDREN) | F(LAST), 1},
        {F(NEXT_TAG) | F(FEATS) | F(LAST) | F(LAST_TAG) | F(LAST_FEATS) | F(PREVIOUS_FEATS), 2.5},
        {F(NEXT_TAG) | F(LAST) | F(PREVIOUS_WORD), 1},
        {F(NEXT_TAG) | F(LABEL) | F(WORD) | F(CHILDREN), 1},
    },
    [CHOICE_ENDING][SITE_FRESH] = {
        {F(NEXT_TAG), 1},
        {F(NEXT_TAG) | F(LABEL) | F(PARENT), 5},
        {F(NEXT_TAG) | F(PREVIOUS_WORD), 5},
    },
    [CHOICE_ENDING][SITE_REST] = {
        {F(NEXT_TAG), 1},
        {F(NEXT_TAG) | F(LAST) | F(LAST_TAG), 5},
        {F(NEXT_TAG) | F(LAST) | F(LAST_WORD) | F(PREVIOUS_TAG) | F(PREVIOUS_WORD), 2.5},
        {F(NEXT_TAG) | F(LABEL) | F(MARKER) | F(LAST_WORD) | F(LAST_MARKER) | F(PARENT_WORD), 1},
    },
    [CHOICE_ENDING][SITE_ADJOINED] = {
        {F(NEXT_TAG), 1},
        {F(NEXT_TAG) | F(TAG) | F(LAST), 5},
        {F(NEXT_TAG) | F(LABEL) | F(LAST) | F(PARENT_WORD), 2.5},
        {F(NEXT_TAG) | F(LABEL) | F(MARKER), 5},
        {F(NEXT_TAG) | F(TAG) | F(LAST_MARKER) | F(PREVIOUS_WORD), 1.5},
        {F(NEXT_TAG) | F(LABEL) | F(WORD) | F(MARKER) | F(SECOND_LAST), 1},
    },
    [CHOICE_WORD][SITE_FRESH] = {
        {F(NEXT_ENDING) | F(NEXT_TAG), 1},
        {F(NEXT_ENDING) | F(NEXT_TAG) | F(PREVIOUS_WORD), 3},
    },
    [CHOICE_WORD][SITE_REST] = {
        {F(NEXT_ENDING) | F(NEXT_TAG), 1},
        {F(NEXT_ENDING) | F(NEXT_TAG) | F(LAST) | F(LAST_WORD), 1.5},
        {F(NEXT_ENDING) | F(NEXT_TAG) | F(LABEL) | F(MARKER) | F(PARENT_WORD), 1},
    },
    [CHOICE_WORD][SITE_ADJOINED] = {
        {F(NEXT_ENDING) | F(NEXT_TAG), 1},
        {F(NEXT_ENDING) | F(NEXT_TAG) | F(TAG) | F(LAST_TAG), 3.5},
        {F(NEXT_ENDING) | F(NEXT_TAG) | F(WORD), 1},
    },
    [CHOICE_RULE][SITE_FRESH] = {
        {F(NEXT_TAG), 1},
        {F(NEXT_TAG) | F(LABEL), 1},
        {F(NEXT_TAG) | F(LABEL) | F(PARENT) | F(SIBLING), 3.5},
        {F(NEXT_TAG) | F(LABEL) | F(PARENT) | F(SIBLING) | F(SECOND_SIBLING) | F(GRANDPARENT), 7},
        {F(NEXT_TAG) | F(NEXT_FEATS) | F(LABEL) | F(GRANDPARENT), 1},
        {F(NEXT_WORD) | F(NEXT_TAG) | F(LABEL), 1},
    },
    [CHOICE_RULE][SITE_REST] = {
        {F(NEXT_TAG), 1},
        {F(NEXT_TAG) | F(LABEL) | F(SECOND_LAST) | F(PARENT_TAG), 1},
        {F(NEXT_TAG) | F(LAST) | F(PREVIOUS_TAG), 2.5},
        {F(NEXT_TAG) | F(NEXT_FEATS) | F(LABEL), 2.5},
        {F(NEXT_WORD) | F(NEXT_TAG) | F(LABEL), 2.5},
        {F(NEXT_TAG) | F(NEXT_FEATS) | F(LAST) | F(LAST_FEATS) | F(SECOND_LAST) |
         F(PREVIOUS_TAG), 1},
        {F(NEXT_WORD) | F(NEXT_TAG) | F(LAST), 1.5},
        {F(NEXT_WORD) | F(NEXT_TAG) | F(LABEL) | F(LAST) | F(LAST_WORD) | F(PARENT_TAG), 1},
    },
    [CHOICE_RULE][SITE_ADJOINED] = {
        {F(NEXT_TAG), 1},
        {F(NEXT_TAG) | F(LABEL), 1},
        {F(NEXT_TAG) | F(LAST), 1},
        {F(NEXT_TAG) | F(NEXT_FEATS) | F(FEATS), 1.5},
        {F(NEXT_WORD) | F(NEXT_TAG) | F(LABEL), 3},
        {F(NEXT_WORD) | F(NEXT_TAG) | F(TAG), 1.5},
        {F(NEXT_TAG) | F(LAST) | F(PREVIOUS_WORD), 2.5},
        {F(NEXT_WORD) | F(NEXT_TAG) | F(LABEL) | F(LAST) | F(PARENT_TAG), 2.5},
        {F(NEXT_TAG) | F(NEXT_FEATS) | F(LABEL) | F(TAG) | F(LAST), 2.5},
        {F(NEXT_TAG) | F(LABEL) | F(WORD) | F(LAST_WORD) | F(SECOND_LAST) | F(PREVIOUS_WORD), 1},
    },
};
/* clang-format on */
