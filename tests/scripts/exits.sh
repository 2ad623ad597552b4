#!/usr/bin/env bash
# exits.sh STATUS COMMAND...: run the command, and fail unless it exits with that status.
set -euo pipefail
status=0
"${@:2}" || status=$?
if [ "$status" -ne "$1" ]; then
    echo "${*:2}: exit status $status, expected $1" >&2
    exit 99
fi
