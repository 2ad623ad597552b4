#!/bin/bash
# What every check in this folder starts with. A new check is one new script:
#
#     . "${0%/*}/prelude.sh"
#     for file in "${FILES[@]}"; do conllu-root "$file" | conllu-root -r | same "$file"; done
#
# It goes on in the empty folder $WORK, which stays if it fails. Any command that fails ends it,
# also inside a pipe, and so does a pattern that matches no file.
#
# FILES are the *.conllu in $TREEBANKS and in its subfolders, as in a UD release. A check assumes
# nothing of their names or languages. If $TREEBANKS has the folders ud/ and expected/, FILES are
# those of ud/, and the rest is stored answers: see `stored`.
set -Eeuo pipefail
shopt -s failglob

CHECK=corpus-$(basename "$0" .sh)
say() { printf '%s: %s\n' "$CHECK" "$*" >&2; }
fail() { say "$@" && exit 1; }
file='' # the one in hand, for the message
trap 'say "failed at line $LINENO${file:+, on $file}"' ERR

[ -d "$TREEBANKS" ] || fail "$TREEBANKS is no folder; give TREEBANKS=DIR, a folder of UD files"
TREEBANKS=$(CDPATH='' cd -- "$TREEBANKS" && pwd)
cd "$WORK"

find_files() {
    local folder=$TREEBANKS path
    if [ -d "$folder/ud" ] && [ -d "$folder/expected" ]; then folder+=/ud; fi
    shopt -u failglob
    FILES=()
    for path in "$folder"/*.conllu "$folder"/*/*.conllu; do
        if [ -f "$path" ] && [ -s "$path" ]; then FILES+=("$path"); fi
    done
    shopt -s failglob
    [ ${#FILES[@]} -gt 0 ] || fail "no *.conllu with any text in $folder or its subfolders"
}
find_files

# skip WHAT: leave something unchecked. Make lists it, and does not call the check passed.
skip() { printf '%s\n' "$*" >>skipped; }

# stored PATH...: are these all in $TREEBANKS? If not, the checks on them are skipped.
stored() {
    local path
    for path; do
        [ -e "$TREEBANKS/$path" ] && continue
        skip "the checks with stored answers, as there is no $TREEBANKS/$path"
        return 1
    done
}

# same FILE: standard input is FILE, byte for byte, and is not empty.
same() {
    [ -s "$1" ] || fail "nothing to compare: $1 is empty"
    cmp - "$1"
}

# finding COMMAND...: run a command whose exit status 1 is a finding, and no failure.
finding() { "$@" || [ $? = 1 ]; }

# column_of N [FILE]: that column of every word.
column_of() { awk -F'\t' -v n="$1" '$1 ~ /^[0-9]+$/ { print $n }' "${@:2}"; }

# heads: a line of HEADs for each sentence.
heads() { awk -F'\t' '$1 ~ /^[0-9]+$/ { s = s " " $7 } !NF { print substr(s, 2); s = "" }'; }

# one_root_each FILE: there are sentences, and each has one word with HEAD 0.
one_root_each() {
    awk -F'\t' '$7 == "0" { roots++ } !NF { seen++; wrong += roots != 1; roots = 0 }
        END { exit !seen || wrong }' "$1"
}

# is_ud1 FILE: it has a label that UD 2 gave up, so it is not valid at level 2.
is_ud1() { awk -F'\t' '$8 ~ /^(dobj|nsubjpass|auxpass|mwe|neg)$/ { old = 1 } END { exit !old }' "$1"; }
