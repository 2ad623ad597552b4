#include "memory.h"

#include <stdlib.h>

void *conllu_reallocate(void *memory, size_t size)
{
    return realloc(memory, size);
}
