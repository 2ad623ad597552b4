/* The library's one way to get memory, alone in its file so that a test can replace it. */
#include "memory.h"

#include <stdlib.h>

void *conllu_reallocate(void *memory, size_t size)
{
    return realloc(memory, size);
}
