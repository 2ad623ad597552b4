#!/usr/bin/env bash
# With "in" as the grammar, --feats changes the trace of "in", and changes nothing for words that
# have no FEATS, whether or not they have tags. Prints the rows of the last trace.
set -euo pipefail
trace() { conllu-incremental -q --beam=20 --grammar=in --trace "$@"; }
trace in >plain
trace --feats in | exits.sh 1 diff - plain >changes
for columns in FEATS UPOS,FEATS; do
    conllu-strip --columns=$columns -o bare in
    trace bare >plain
    trace --feats bare | cmp - plain
done
echo 'we saw them' | trace --text >plain
echo 'we saw them' | trace --text --feats | cmp - plain
grep -c '' plain
