#!/usr/bin/env bash
# Send 20000 copies of "in" and a fault down a pipe that stays open. Prints the count of lines written.
set -euo pipefail
mkfifo p
exec 3<>p
repeat.sh 20000 "$(tr '\n' @ <in)" | tr @ '\n' >text
printf 'x\n\n' >>text
cat text >&3 &
exits.sh 2 conllu-funchead -j3 p | wc -l | tr -d ' '
