#define _DEFAULT_SOURCE /* for madvise */
#include "algorithms/parser/weights.h"

#include <stdlib.h>
#include <sys/mman.h>

void *table_allocate(size_t size)
{
    enum { HUGE_PAGE = 2 << 20 };
    void *table = NULL;
    if (size < HUGE_PAGE)
        return calloc(size, 1);
    if (posix_memalign(&table, HUGE_PAGE, size) != 0)
        return NULL;
#ifdef MADV_HUGEPAGE
    madvise(table, size, MADV_HUGEPAGE);
#endif
    return memset(table, 0, size);
}

bool weights_init(weights *w, unsigned bits)
{
    *w = (weights){table_allocate(weights_size(bits) * sizeof *w->values), bits};
    return w->values;
}
