#!/usr/bin/env bash
# "in" is a valid treebank, the line "# parsed", and a parse of its words. Merged into the treebank,
# the parse is valid and the same as merged into the blind treebank. Print the labels that it has.
set -euo pipefail
sed '/^# parsed$/,$d' in >gold
sed '1,/^# parsed$/d' in >parsed
conllu-check -q gold # it has the catena line
conllu-strip --tree gold >blind
conllu-merge -q --into=gold parsed >merged
conllu-check merged
conllu-merge -q --into=blind parsed | cmp - merged
conllu-strip --tree merged | cmp - blind
cut -sf8 merged | grep -vx _ | sort -u
