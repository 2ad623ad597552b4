#!/usr/bin/env bash
# Repaired, "in" is valid, has every word that it had, and needs no second repair.
set -euo pipefail
forms() { awk -F'\t' 'NF > 1 && $1 !~ /[-.]/ { print $2 }' "$1"; }
conllu-fix -q -o once in
conllu-check once
conllu-fix once | cmp - once
forms in >before
test -s before
forms once | cmp - before
