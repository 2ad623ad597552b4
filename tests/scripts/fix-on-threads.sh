#!/usr/bin/env bash
# Print "in" repaired. That takes some change, and text and messages are the same on three threads.
set -euo pipefail
conllu-fix -j1 in >one 2>said || tail -n 1 said >&2
test -s said
conllu-fix -j3 in 2>&1 >three | cmp - said
cmp one three
cat one
