#!/usr/bin/env bash
# trial-fails.sh ARGUMENT...: conllu-trial fails, keeps its old report and leaves no file behind.
set -euo pipefail
echo old >r
exits.sh 2 trial-tidy.sh conllu-trial -o r "$@"
grep -q old r
test "$(echo r*)" = r
