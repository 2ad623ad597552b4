#!/usr/bin/env bash
# Parse a line by the IC-fused trees of "in". Prints its brackets, then HEAD and DEPREL of word 4.
set -euo pipefail
echo 'I found a dog .' >line
parse() {
    sed s/:lvc// in | conllu-catena --format=bracket | conllu-incremental --grammar=- --text "$@" line
}
parse
parse --format=conllu | grep ^4 | cut -f7,8
