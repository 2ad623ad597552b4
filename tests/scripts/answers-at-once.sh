#!/usr/bin/env bash
# answers-at-once.sh TEXT COMMAND...: send "in" to the command, and keep its input open until a line
# with TEXT has come out. Prints 1. A command that waits for more input hangs the test.
set -euo pipefail
rm -f question answer
mkfifo question answer
"${@:2}" <question >answer &
exec 3>question 4<answer
cat in >&3
grep -m1 -cF -- "$1" <&4
exec 3>&-
cat <&4 >/dev/null
wait $!
