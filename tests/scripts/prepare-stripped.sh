#!/usr/bin/env bash
# prepare-stripped.sh FILE VALIDATOR...: the treebank is still valid after each option of
# conllu-strip that keeps the columns that validity needs.
set -euo pipefail
while read -ra options; do
    conllu-strip -q "${options[@]}" "$1" >stripped
    "${@:2}" stripped || { echo "invalid after ${options[*]}" >&2 && exit 1; }
done <<'END'
--columns=LEMMA,XPOS,FEATS
--columns=FORM
--columns=MISC
--enhanced
--ranges
--subtypes
--comments
--punct
--where=HEAD=0
--where=UPOS=NOUN --where=UPOS=VERB
--where=ID~[147]$ --ranges --subtypes --comments
END
