#!/bin/bash
# run-undo.sh FILE: run on FILE the pipeline that conllu-check prints for it. The check's first
# message must be the one with the pipeline, and is copied to standard error.
set -euo pipefail
conllu-check "$1" 2>"$1.messages" || [ $? = 1 ]
message=$(sed -n 1p "$1.messages")
printf '%s\n' "$message" >&2
[ "$(grep -c 'undo with: ' "$1.messages")" = 1 ]
bash -o pipefail -c "${message#*; undo with: }" <"$1" 2>"$1.messages"
