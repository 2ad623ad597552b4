#!/bin/bash
# Convert the file "in", with no lifted arc before sentence 2000. Check that conllu-check and
# conllu-funchead say the same for one thread, for four, and from a pipe; print their first messages.
set -euo pipefail
conllu-funchead in >heads
{
    awk -v RS= -v ORS='\n\n' 'NR <= 2000' heads | conllu-proj --keep=projective
    awk -v RS= -v ORS='\n\n' 'NR > 2000' heads | conllu-lift
} >lifted
for run in 'check lifted' 'funchead heads'; do
    read -r name file <<<"$run"
    "conllu-$name" -j1 <"$file" >out 2>one || [ $? = 1 ]
    "conllu-$name" -j4 <"$file" >out 2>four || [ $? = 1 ]
    dd if="$file" bs=5000 status=none | "conllu-$name" -j4 >out 2>piped || [ $? = 1 ]
    cmp one four
    cmp one piped
    sed -n 1p one
done
