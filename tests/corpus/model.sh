#!/bin/bash
# A model that remembers its conversions parses real text as the pipeline does that is written by
# hand, in memory and as another parser's. The parser is barely trained, so its trees are wild.
. "${0%/*}/prelude.sh"

stack='conllu-funchead --surface | conllu-lift | conllu-root --first'
conllu-select -q --number=1-100 -o sample "${FILES[0]}"
conllu-train -q --epochs=1 --beam=1 --vote --convert="$stack" --convert='conllu-funchead | conllu-mirror' \
    -o model sample
cp -R model other
sed 's/^parser built-in/parser other/' model/recipe >other/recipe

# voter NUMBER THERE BACK
voter() {
    eval "$2" <blind >input
    conllu-parse -q "model/$1/model" input | conllu-merge -q --into=input | eval "$3" |
        conllu-merge -q --into=blind -o "$1"
}

for file in "${FILES[@]}"; do
    conllu-select -q --number="1-${SENTENCES:-100}" -o text "$file"
    conllu-strip --tree -o blind text
    voter 1 'conllu-root -q --first' 'conllu-root -qr | conllu-lift -qr | conllu-funchead -qr --surface'
    voter 2 'conllu-mirror -q' 'conllu-mirror -qr | conllu-funchead -qr'
    voter 3 cat cat
    conllu-vote -q --agreement -o voted 1 2 3
    conllu-parse -q -j2 --agreement -o parsed model text
    conllu-strip --enhanced parsed | same voted
    # shellcheck disable=SC2016 # conllu-parse sets $MODEL.
    conllu-parse -q -j1 --agreement --parse-cmd='conllu-parse "$MODEL"' other text | same parsed
    cut -f1-6,9 text >others
    cut -f1-6,9 parsed | same others
done
