#!/usr/bin/env bash
# A language in which only Case tells a subject from an object. Parse two sentences of unseen nouns
# with these options, and print UPOS, FEATS and DEPREL of the nouns. $FIRST and $SECOND may give
# other FEATS for them.
set -euo pipefail
sentence() {
    printf '1\t%s\t_\tNOUN\t_\t%s\t2\t%s\t_\t_\n2\tsaw\t_\tVERB\t_\t_\t0\troot\t_\t_\n\n' "$@"
}
for noun in a b c d; do
    sentence $noun 'Case=Nom|Number=Sing' nsubj
    sentence $noun 'Case=Nom|Number=Plur' nsubj
    sentence $noun 'Case=Acc|Number=Sing' obj
done >cases
{
    sentence x "${FIRST:-Case=Nom}" dep
    sentence x "${SECOND:-Case=Acc}" dep
} | conllu-incremental --grammar=cases "$@" | awk '$1 == 1 { print $4, $6, $8 }'
