#!/usr/bin/env bash
# trial-tidy.sh COMMAND...: run it, and fail if it leaves anything in its temporary folder.
set -euo pipefail
mkdir 't d'
status=0
TMPDIR="$PWD/t d" "$@" || status=$?
rmdir 't d' || exit 99
exit $status
