/* The paired bootstrap: draw as many gold sentences as there are, with replacement, and take the
 * second system's F1 minus the first's on that sample. */
#include "algorithms/score/tally.h"

#include "base/random.h"

#include <stdlib.h>

/* Samples that are summed in one pass over the shares, which lets the compiler use vectors. */
enum { LANES = 8 };

typedef struct {
    float times[LANES];
} draws;

typedef struct {
    double correct[LANES];
    double total[LANES];
} sums;

static void draw_sentences(draws *drawn, size_t sentences, random_source *random)
{
    memset(drawn, 0, sentences * sizeof *drawn);
    for (size_t lane = 0; lane < LANES; lane++)
        for (size_t i = 0; i < sentences; i++)
            drawn[random_below(random, (uint32_t)sentences)].times[lane]++;
}

static void sum_shares(const tally *t, const draws *drawn, sums *restrict by_row, size_t rows)
{
    memset(by_row, 0, rows * sizeof *by_row);
    for (size_t i = 0; i < t->share_count; i++) {
        tally_share share = t->shares[i];
        for (size_t lane = 0; lane < LANES; lane++) {
            double times = drawn[share.sentence].times[lane];
            by_row[share.row].correct[lane] += times * share.correct;
            by_row[share.row].total[lane] += times * share.total;
        }
    }
}

static double f1_of(const sums *row, size_t lane)
{
    return tally_percent(2 * (uint64_t)row->correct[lane], (uint64_t)row->total[lane]);
}

static int compare_doubles(const void *a, const void *b)
{
    double x = *(const double *)a;
    double y = *(const double *)b;
    return (x > y) - (x < y);
}

static significance significance_of(double *differences, size_t samples)
{
    size_t no_gain = 0;
    size_t no_loss = 0;
    for (size_t i = 0; i < samples; i++) {
        no_gain += differences[i] <= 0;
        no_loss += differences[i] >= 0;
    }
    /* Adding 1 keeps a finite number of samples from claiming that p is 0. */
    double p = 2 * (double)((no_gain < no_loss ? no_gain : no_loss) + 1) / (double)(samples + 1);
    qsort(differences, samples, sizeof *differences, compare_doubles);
    size_t tail = samples / 40;
    return (significance){p < 1 ? p : 1, differences[tail], differences[samples - 1 - tail]};
}

bool bootstrap_compare(const tally *first, const tally *second, size_t rows,
                       bootstrap_options options, significance *results)
{
    size_t samples = options.samples;
    random_source random = {options.seed};
    draws *drawn = calloc(first->sentences, sizeof *drawn);
    sums *by_row = calloc(2 * rows, sizeof *by_row);
    double *differences = calloc(samples, rows * sizeof *differences);
    bool fine = drawn && by_row && differences;
    for (size_t done = 0; fine && done < samples; done += LANES) {
        draw_sentences(drawn, first->sentences, &random);
        sum_shares(first, drawn, by_row, rows);
        sum_shares(second, drawn, by_row + rows, rows);
        for (size_t row = 0; row < rows; row++)
            for (size_t lane = 0; lane < LANES && done + lane < samples; lane++)
                differences[row * samples + done + lane] =
                    f1_of(&by_row[rows + row], lane) - f1_of(&by_row[row], lane);
        if (options.progress)
            options.progress(done, samples);
    }
    for (size_t row = 0; fine && row < rows; row++)
        results[row] = significance_of(differences + row * samples, samples);
    free(drawn);
    free(by_row);
    free(differences);
    return fine;
}
