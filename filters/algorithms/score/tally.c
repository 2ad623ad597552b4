#include "algorithms/score/tally.h"

#include <stdlib.h>

void tally_free(tally *t)
{
    free(t->rows);
    free(t->shares);
    *t = (tally){0};
}

static bool reserve_row(tally *t, uint32_t row)
{
    size_t before = t->row_capacity;
    if (row < before)
        return true;
    if (!RESERVE(t->rows, t->row_capacity, (size_t)row + 1))
        return false;
    memset(t->rows + before, 0, (t->row_capacity - before) * sizeof *t->rows);
    return true;
}

static bool add_share(tally *t, uint32_t row, tally_counts more)
{
    size_t *last = &t->rows[row].last_share;
    if (*last == 0 || t->shares[*last - 1].sentence != t->sentences) {
        if (!RESERVE(t->shares, t->share_capacity, t->share_count + 1))
            return false;
        t->shares[t->share_count++] = (tally_share){(uint32_t)t->sentences, row, 0, 0};
        *last = t->share_count;
    }
    t->shares[*last - 1].correct += (uint32_t)more.correct;
    t->shares[*last - 1].total += (uint32_t)(more.gold + more.system);
    return true;
}

void tally_add(tally *t, uint32_t row, tally_counts more)
{
    if (!reserve_row(t, row) || (t->keeps_shares && !add_share(t, row, more))) {
        t->failed = true;
        return;
    }
    tally_counts *counts = &t->rows[row].counts;
    counts->correct += more.correct;
    counts->gold += more.gold;
    counts->system += more.system;
}

tally_counts tally_get(const tally *t, uint32_t row)
{
    return row < t->row_capacity ? t->rows[row].counts : (tally_counts){0, 0, 0};
}
