#!/usr/bin/env bash
# Files made of the faulty treebank "in", which threads read side by side, give what they give through
# a pipe. Prints each one's name and how many cycles were reported.
set -euo pipefail

# run JOBS NAME: keep the output and the messages.
run() { exits.sh 1 conllu-lift -v -j"$1" --on-error=pass >"$2.out" 2>"$2.err"; }

same() {
    cmp piped.out direct.out
    cmp piped.err direct.err
}

LC_ALL=C sed $'s/\r//; s/$/\r/' in >returns
iconv -c -f UTF-8 -t UTF-16 in >wide || test -s wide
# Sentences that are longer than the room before a block, and than several blocks.
{ cat in && long-tree.sh 4000 i-1 && cat in && long-tree.sh 30000 i-1 && cat in; } >long
{
    cat in
    echo '# global.columns = ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC MORE'
    LC_ALL=C sed $'/^[0-9]/s/\r*$/\t_/' in
} >declared

for file in in returns wide long declared; do
    run 1 piped < <(cat $file)
    for jobs in 1 2 7; do
        run $jobs direct <$file
        same
    done
    echo "$file $(grep -c 'form a cycle' direct.err)"
done

# Standard input is read from where it stands, and is left at its end.
run 1 piped < <(sed 1,3d in)
{ read -r && read -r && read -r && run 7 direct && cat >left; } <in
same
test ! -s left
echo "offset $(grep -c 'form a cycle' direct.err)"
