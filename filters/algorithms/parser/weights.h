/* Linear models over hashed features. A feature's key picks a place in one array of weights, and
 * its weights for the classes lie in a row from there. Rows overlap, and no keys are stored. */
#ifndef PARSER_WEIGHTS_H
#define PARSER_WEIGHTS_H

#include "base/buffer.h"

/* The longest list is the labeller's, with up to 118. */
enum { MOST_FEATURES = 160, MOST_LABELS = 2048, ROW_STEP = 16 };

typedef struct {
    int16_t *values; /* weights_size(bits) of them */
    unsigned bits;
} weights;

static inline size_t weights_size(unsigned bits)
{
    return ((size_t)1 << bits) + MOST_LABELS;
}

/* All 0. False if memory ran out. */
static inline bool weights_init(weights *w, unsigned bits)
{
    *w = (weights){table_allocate(weights_size(bits) * sizeof *w->values), bits};
    return w->values;
}

static inline size_t weights_row(const weights *w, uint64_t key)
{
    return (size_t)(key >> (64 - w->bits));
}

typedef struct {
    size_t count;
    uint64_t keys[MOST_FEATURES];
} feature_list;

/* Most time goes in waiting for rows, so ask for many before using any. */
static inline void weights_prefetch(const weights *w, const feature_list *features, size_t size)
{
    enum { LINE = 64 / sizeof(int16_t) };
    for (size_t i = 0; i < features->count; i++) {
        const int16_t *row = w->values + weights_row(w, features->keys[i]);
        for (size_t k = 0; k + 1 < size; k += LINE)
            __builtin_prefetch(row + k);
        if (size > ROW_STEP)
            __builtin_prefetch(row + size - 1);
    }
}

/* Add the rows to `scores`, whose size is a multiple of ROW_STEP. */
static inline void weights_add_rows(const weights *w, const feature_list *features,
                                    int32_t *restrict scores, size_t size)
{
    weights_prefetch(w, features, size);
    for (size_t start = 0; start < size; start += ROW_STEP) {
        int32_t low[ROW_STEP / 2] = {0}; /* in halves, which compilers keep in registers */
        int32_t high[ROW_STEP / 2] = {0};
        for (size_t i = 0; i < features->count; i++) {
            const int16_t *row = w->values + weights_row(w, features->keys[i]) + start;
            for (size_t k = 0; k < ROW_STEP / 2; k++) {
                low[k] += row[k];
                high[k] += row[k + ROW_STEP / 2];
            }
        }
        for (size_t k = 0; k < ROW_STEP / 2; k++) {
            scores[start + k] += low[k];
            scores[start + k + ROW_STEP / 2] += high[k];
        }
    }
}

/* Set the scores of so many classes, and a few past them: `scores` has room for MOST_LABELS. */
static inline void weights_score(const weights *w, const feature_list *features, int32_t *scores,
                                 size_t classes)
{
    size_t size = (classes + ROW_STEP - 1) / ROW_STEP * ROW_STEP;
    memset(scores, 0, size * sizeof *scores);
    weights_add_rows(w, features, scores, size);
}

/* While learning, each sentence hides some features, so that none is leant on too much. */
typedef struct {
    uint64_t salt;  /* odd */
    uint64_t share; /* of UINT64_MAX; 0 hides none */
} dropout;

static inline void dropout_apply(const dropout *drop, feature_list *features)
{
    if (drop->share == 0)
        return;
    size_t kept = 0;
    for (size_t i = 0; i < features->count; i++) {
        uint64_t key = features->keys[i];
        features->keys[kept] = key;
        kept += key * drop->salt >= drop->share;
    }
    features->count = kept;
}

#endif
