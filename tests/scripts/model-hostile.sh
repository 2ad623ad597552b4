#!/usr/bin/env bash
# Each line of "in" is a conversion that no model may hold. As --convert, and in the recipe of either
# kind of model, it is refused with one message, and nothing runs. Prints the recipe's messages.
set -euo pipefail
cp -R "$DATA/parser/voters-1" m
rm -r m/2 m/3
text=$DATA/wall.conllu
while IFS= read -r conversion; do
    exits.sh 2 conllu-train --convert="$conversion" --train-cmd='touch ran' -o new "$text" 2>said
    [ "$(wc -l <said)" -eq 1 ]
    printf 'conllu-filters model 1\nparser other\nvoter 1 %s\n' "$conversion" >m/recipe
    exits.sh 2 conllu-parse --parse-cmd='touch ran' m "$text" 2>said
    printf 'conllu-filters model 1\nparser built-in\nvoter 1 %s\n' "$conversion" >m/recipe
    exits.sh 2 conllu-parse m "$text" 2>&1 | cmp - said
    sed 's|^conllu-parse: m/recipe:3: ||' said
done <in
[ ! -e ran ] && [ ! -e new ]
