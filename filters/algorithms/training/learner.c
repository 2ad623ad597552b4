/* Only operations that IEEE 754 defines exactly are used, so a model is the same on every CPU. */
#include "algorithms/training/learner.h"

#include <math.h>
#include <stdlib.h>

/* The larger, the longer a weight's steps keep their size. */
enum { PATIENCE = 4 };

struct learner_cell {
    float weight;
    float gradient;
    float squares;
    float dated; /* the sum of each change times its time, from which the average follows */
};

bool learner_init(learner *l, unsigned bits)
{
    *l = (learner){.cells = table_allocate(weights_size(bits) * sizeof *l->cells)};
    return l->cells && weights_init(&l->current, bits);
}

void learner_free(learner *l)
{
    free(l->current.values);
    free(l->cells);
    free(l->touched);
}

void learner_push(learner *l, const feature_list *features, size_t class, float amount)
{
    if (!RESERVE(l->touched, l->touched_capacity, l->touched_count + MOST_FEATURES)) {
        l->failed = true;
        return;
    }
    for (size_t i = 0; i < features->count; i++) {
        size_t at = weights_row(&l->current, features->keys[i]) + class;
        l->cells[at].gradient += amount;
        l->touched[l->touched_count++] = (uint32_t)at;
    }
}

static int16_t rounded(float weight)
{
    weight = weight > INT16_MAX ? INT16_MAX : weight < -INT16_MAX ? -INT16_MAX : weight;
    return (int16_t)(weight + (weight < 0 ? -0.5F : 0.5F));
}

void learner_step(learner *l)
{
    for (size_t i = 0; i < l->touched_count; i++) {
        learner_cell *cell = &l->cells[l->touched[i]];
        if (cell->gradient == 0)
            continue;
        cell->squares += cell->gradient * cell->gradient;
        float change = LEARNING_STEP * cell->gradient / sqrtf(1 + cell->squares / PATIENCE);
        cell->weight += change;
        cell->dated += change * (float)l->time;
        cell->gradient = 0;
        l->current.values[l->touched[i]] = rounded(cell->weight);
    }
    l->touched_count = 0;
}

void learners_average(const learner *learners, size_t count, weights *mean)
{
    for (size_t at = 0; at < weights_size(mean->bits); at++) {
        float sum = 0;
        for (const learner *l = learners; l < learners + count; l++)
            sum += l->cells[at].weight - l->cells[at].dated / (float)(l->time + 1);
        mean->values[at] = rounded(sum / (float)count);
    }
}
