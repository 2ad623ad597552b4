/* Any bytes as bracketed trees, read strictly and as a treebank. */
#include "trees.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_trees(&bracket_syntax, data, size);
    fuzz_trees(&bracket_treebank_syntax, data, size);
    return 0;
}
