#!/usr/bin/env bash
# Send all of "in" through a filter, and then hold a dialogue with it. Prints how many answers came.
set -euo pipefail
mkfifo questions answers
conllu-lift -j4 <questions | grep --line-buffered '^# question' >answers &
exec 3>questions 4<answers
cat in >&3
for ((answered = 0; answered < 50; answered++)); do
    printf '# question %d\n1\ta\t_\tX\t_\t_\t0\troot\t_\t_\n\n' $answered >&3
    read -r answer <&4
    test "$answer" = "# question $answered"
done
exec 3>&-
wait $!
echo $answered
