#!/usr/bin/env bash
# The EXAMPLES of the pages of conllu-select, -strip, -text and -stats, run as they are printed,
# make of the treebank "in" what the pages say.
set -euo pipefail
export LC_ALL=C
recipes() {
    sed -n '/^\.Sh EXAMPLES/,$p' "$TOP/man/conllu-$1.1" | sed -n '/^\.Bd/,/^\.Ed/p' |
        sed "/^\./d; s/\\\\(aq/'/g; s/\\\\(ti/~/g; s/\\\\(ha/^/g" | bash -euo pipefail >"$1.out"
}
texts() { conllu-text --format=words "$@" | sort -u; }
values() { grep -h '^[0-9]*	' "${@:2}" | cut -f"$1"; }
# A tagger that finds X everywhere.
udpipe() { conllu-text -r | awk -F'\t' -v OFS='\t' 'NF == 10 { $4 = "X"; $6 = "Foreign=Yes" } 1'; }
export -f udpipe

sed 's/	obj	/	nsubj	/' in | tee all.conllu >more.conllu
awk '/^# sent_id/ && n++ % 3 == 0 { print "# newdoc id = d" n } 1' all.conllu >texts.conllu
recipes select
sort held-out.conllu rest.conllu | cmp - <(sort texts.conllu)
test -s held-out.conllu
head -c "$(wc -c <1000.conllu)" 2000.conllu | cmp - 1000.conllu
for part in train dev test; do texts $part.conllu; done | sort | cmp - <(texts in)
for k in {1..10}; do
    { texts "train$k.conllu" && texts "test$k.conllu"; } | sort | cmp - <(texts in)
done
conllu-text --format=words clean.conllu | sort | cmp - <(texts train.conllu dev.conllu)
grep -q '►.*nmod\|nmod.*►' select.out

recipes strip
test "$(values 7-9 blind.conllu | uniq)" = '_	_	_'
test "$(values 2,3 delex.conllu | uniq)" = '_	_'
values 4- delex.conllu | cmp - <(values 4- train.conllu)
test "$(values 1 short.conllu | sort -n | tail -n 1)" = 10

recipes text
test "$(values 4 tagged.conllu | uniq)" = X
cut -f1-3,7- tagged.conllu | cmp - <(cut -f1-3,7- train.conllu)
grep -qx '# text = The dog barks \.' text.out

sed -i.old 's/	NOUN	/	ADP	/' train.conllu
recipes stats
grep -q '^dev\.conllu	[1-9]' stats.out
grep -q '^nsubj,VERB,[1-9]' stats.out
grep -qx mean_distance stats.out
