#!/usr/bin/env bash
# driver-killed.sh SIGNAL: kill a command once it has opened its input, and so has its temporary file.
# Prints the signal that it died of, and the file that it was to replace.
set -euo pipefail
mkfifo p
echo old >f
status=0
{
    sh -c '(exec 3>p; cat in >&3; kill -"$0" $$) & exec conllu-funchead -o f p' "$1" || status=$?
} 2>/dev/null
kill -l "$status"
cat f
