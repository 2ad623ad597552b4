/* Any bytes as trees in JSON. */
#include "trees.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_trees(&json_syntax, data, size);
    return 0;
}
