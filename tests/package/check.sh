#!/bin/sh
# Install from a clone, from the archive and from the Debian package, delete the sources, and use
# each copy. It checks the last commit, and installs nothing outside a temporary folder.
set -eu
top=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

git clone -q "file://$top" clone
make -C clone install dist deb PREFIX="$work/from clone" >/dev/null
dpkg-deb --extract clone/build/*.deb deb
tar -xzf clone/build/*.tar.gz
make -C conllu-filters-* install dist PREFIX="$work/from archive" >/dev/null
cmp clone/build/*.tar.gz conllu-filters-*/build/*.tar.gz
cp clone/testdata/sample.conllu .
rm -rf clone conllu-filters-*

for prefix in 'from clone' 'from archive' deb/usr; do
    (
        PATH=$work/$prefix/bin:/usr/bin:/bin
        conllu-funchead sample.conllu | conllu-funchead -r | cmp - sample.conllu
        conllu-catena --rules=ud sample.conllu >ordered
        grep -q '^# catena_inseparability = ' ordered
        conllu-catena --rules="$prefix/share/conllu-filters/rules/ud.rules" sample.conllu | cmp - ordered
        conllu-trial -q sample.conllu sample.conllu | grep -q LAS
    )
    echo "$prefix: passed"
done
