#!/usr/bin/env bash
# A copy of each shipped rule file, with CRLF, orders "in" as the set of that name does.
set -euo pipefail
for name in paper ud english; do
    conllu-catena --rules=$name in >named
    test -s named
    sed 's/$/\r/' "$TOP/filters/algorithms/phrase/$name.rules" >copy
    conllu-catena --rules=copy in | cmp - named
done
