#!/bin/sh
# deb.sh VERSION BUILD: one Debian package of the commands, the library and its header.
set -eu
umask 22
version=$1
work=$(cd "$2" && pwd)/deb
root=$work/debian/conllu-filters
libdir=/usr/lib/$(dpkg-architecture -qDEB_HOST_MULTIARCH)
rm -rf "$work"
${MAKE:-make} install DESTDIR="$root" PREFIX=/usr LIBDIR="$libdir" ZSHDIR=/usr/share/zsh/vendor-completions
install -D -m 644 LICENSE "$root/usr/share/doc/conllu-filters/copyright"
install -m 644 README.md "$root/usr/share/doc/conllu-filters"
gzip -9n "$root"/usr/share/man/man*/*

cd "$work"
mkdir "$root/DEBIAN"
set -- "$root$libdir/libconllu.so.$version" "$root"/usr/bin/*
strip --strip-unneeded "$@"
echo "libconllu ${version%%.*} conllu-filters (>= $version)" >"$root/DEBIAN/shlibs"
echo 'activate-noawait ldconfig' >"$root/DEBIAN/triggers"
(cd "$root" && find usr -type f -exec md5sum {} + | LC_ALL=C sort -k 2 >DEBIAN/md5sums)

# dpkg-shlibdeps wants this file to be there.
: >debian/control
depends=$(dpkg-shlibdeps -O "$@")
cat >"$root/DEBIAN/control" <<END
Package: conllu-filters
Version: $version
Architecture: $(dpkg --print-architecture)
Maintainer: ${DEBFULLNAME:-The conllu-filters authors} <${DEBEMAIL:-root@localhost}>
Installed-Size: $(du -sk "$root/usr" | cut -f1)
Depends: ${depends#*=}
Suggests: xz-utils, zstd, bzip2
Section: science
Priority: optional
Description: Unix-pipe filters for CoNLL-U treebanks
 Lossless conversions for training dependency parsers, with commands to
 validate, repair, draw, parse and score treebanks, and the library libconllu.
END
dpkg-deb --root-owner-group --build "$root" ..
cd .. && rm -rf "$work"
