#!/usr/bin/env bash
# model-kept.sh COMMAND...: with an older model at d/m, the command leaves that model as it was, and
# no other file in d or in TMPDIR. Exits as the command does.
set -euo pipefail
mkdir d
cp -R "$DATA/parser/voters-1" d/m
status=0
trial-tidy.sh "$@" || status=$?
diff -r "$DATA/parser/voters-1" d/m >&2 || exit 99
[ "$(ls -A d)" = m ] || exit 99
exit $status
