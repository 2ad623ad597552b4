#!/usr/bin/env bash
# Install in a staging folder and list it; then uninstall, and list what is left.
set -euo pipefail
where=(DESTDIR="$PWD/a b" PREFIX=/usr)
make.sh install "${where[@]}"
cd 'a b'
ls usr usr/lib usr/share
grep ^libdir usr/lib/pkgconfig/conllu.pc
make.sh uninstall "${where[@]}"
find .
