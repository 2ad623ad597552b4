#!/bin/sh
# Install from a clone, from the archive and from the Debian package, delete the sources, and use
# each copy. It checks the last commit, and installs nothing outside a temporary folder.
set -eu
top=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

export CFLAGS=-O0 # it builds twice
git clone -q "file://$top" clone
make -C clone install dist deb PREFIX="$work/from clone" >/dev/null
dpkg-deb --extract clone/build/*.deb deb
tar -xzf clone/build/*.tar.gz
make -C conllu-filters-* install dist PREFIX="$work/from archive" >/dev/null
cmp clone/build/*.tar.gz conllu-filters-*/build/*.tar.gz
mkdir readme
cp -R clone/testdata clone/README.md clone/tests/scripts/interface-readme.sh readme
cp clone/testdata/sample.conllu .
commands=$(cd clone/filters/commands && echo *)
rm -rf clone conllu-filters-*

# completes NAME OPTION START: what bash offers for a value, by the completions in $share.
completes() {
    bash -c '. "$0/bash-completion/completions/conllu-$1"
        COMP_WORDS=("conllu-$1" "$2" = "$3") COMP_CWORD=3
        "_conllu_$1" && echo "${COMPREPLY[*]}"' "$share" "$@"
}

for prefix in 'from clone' 'from archive' deb/usr; do
    (
        PATH=$work/$prefix/bin:/usr/bin:/bin
        conllu-funchead sample.conllu | conllu-funchead -r | cmp - sample.conllu
        share=$work/$prefix/share
        rm -rf readme/run && mkdir readme/run
        (cd readme/run && TOP=.. DATA=../testdata bash ../interface-readme.sh >/dev/null)
        for rules in ud english; do
            conllu-catena --rules=$rules sample.conllu >ordered
            grep -q '^# catena_inseparability = ' ordered
            conllu-catena --rules="$share/conllu-filters/rules/$rules.rules" sample.conllu | cmp - ordered
        done
        for name in $commands; do
            ls "$share/man/man1/conllu-$name".1* "$share"/zsh/*/"_conllu-$name" >/dev/null
            completes "$name" --on-error st | grep -qx stop
        done
        completes text --format to | grep -qx tokens
        completes catena --rules en | grep -qx english
        completes merge --take HEAD,DEPR | grep -qx HEAD,DEPREL
        conllu-trial -q sample.conllu sample.conllu | grep -q LAS
    )
    echo "$prefix: passed"
done
