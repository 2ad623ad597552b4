#!/usr/bin/env bash
# Run each make command of the README, installing under the current folder. The goal "test" is what
# runs this, so it is only shown with -n. Prints what each one left.
set -euo pipefail
export CONDA_PREFIX=$PWD/conda DESTDIR=''
sed -n 's/^\(sudo \)\{0,1\}make \([^#]*\).*/\2/p' "$TOP/README.md" | while read -r goals; do
    case $goals in
    *test*) eval "make.sh -n $goals" | grep -o 'tests/run --timeout' ;;
    *demo*) eval "make.sh $goals" | tail -n 1 ;;
    *) eval "make.sh $goals DESTDIR=\"$PWD/root\"" ;;
    esac
done
ls conda/bin/conllu-funchead root/usr/local/bin/conllu-funchead
