#!/bin/sh
# dist.sh FOLDER ARCHIVE: the same sources give the same bytes, from a clone or from the archive.
set -eu
if [ -e .git ]; then
    git ls-files >"$2.files"
    : "${SOURCE_DATE_EPOCH:=$(git log -1 --format=%ct)}"
else
    find . -path ./build -prune -o -type f -print | sed 's|^\./||' >"$2.files"
    : "${SOURCE_DATE_EPOCH:=$(date -r Makefile +%s)}"
fi
LC_ALL=C sort -o "$2.files" "$2.files"
tar --create --file="${2%.gz}" --format=ustar --transform="s|^|$1/|" --mtime="@$SOURCE_DATE_EPOCH" \
    --owner=0 --group=0 --numeric-owner --mode=u+w,go-w,a+rX,a-s --files-from="$2.files"
rm "$2.files"
gzip -9nf "${2%.gz}"
echo "$2"
