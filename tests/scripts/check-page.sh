#!/usr/bin/env bash
# The page of conllu-check lists the checks that the code has, in order. Prints the first.
set -euo pipefail
sed -n 's/^ *X(.*"\(.*\)").*/\1/p' "$TOP/filters/algorithms/validate/findings.h" >names
sed -n 's/^.It Cm //p' "$TOP/man/conllu-check.1" | tr -s ' ,' '\n' | diff names -
head -n 1 names
