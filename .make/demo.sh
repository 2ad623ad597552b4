#!/bin/sh
# The main job, on a small file.
set -eu
show() {
    printf '\n$ %s\n' "$1"
    sh -c "$1"
}
file=testdata/demo.conllu
show "cut -s -f1,2,4,7,8 $file"
show "conllu-funchead $file | cut -s -f1,2,4,7,8"
show "conllu-funchead $file | conllu-funchead -r | cmp - $file && echo identical"
