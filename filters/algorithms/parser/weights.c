#include "algorithms/parser/weights.h"

bool weights_init(weights *w, unsigned bits)
{
    *w = (weights){table_allocate(weights_size(bits) * sizeof *w->values), bits};
    return w->values;
}
