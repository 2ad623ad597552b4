#!/usr/bin/env bash
# Build for 32-bit big-endian PowerPC with no warning. Under qemu-user the commands must then give
# the bytes that those in build/bin give here. It needs Debian, and root if a tool is missing.
set -euo pipefail
cd "$(dirname "$0")/.."
top=$PWD
target=powerpc-linux-gnu
build=build/cross
utf8proc=$top/$build/utf8proc

if ! command -v $target-gcc >/dev/null || ! command -v qemu-ppc >/dev/null; then
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends \
        gcc-$target libc6-dev-powerpc-cross qemu-user
fi

# Debian has no binaries for this target, so take its sources, leaving apt's own lists alone.
build_utf8proc() (
    rm -rf "$utf8proc"
    mkdir -p "$utf8proc/lists/partial"
    cd "$utf8proc"
    release=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
    sources() {
        # shellcheck disable=SC2016 # apt's own variables
        apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' "Codename: $release" \
            'Origin: Debian' | sort -u >sources.list
        test -s sources.list
    }
    sources || { apt-get update -qq && sources; }
    apt=(apt-get -qq -o Dir::Etc::SourceList="$PWD/sources.list" -o Dir::Etc::SourceParts=-
        -o Dir::State::Lists="$PWD/lists" -o Dir::Cache="$PWD" -o APT::Sandbox::User="$(id -un)")
    "${apt[@]}" update
    "${apt[@]}" source --download-only utf8proc
    tar -xf utf8proc_*.orig.tar.?z --strip-components=1
    $target-gcc -O1 -fPIC -c utf8proc.c
    $target-ar rcs libutf8proc.a utf8proc.o
)
[[ -f $utf8proc/libutf8proc.a ]] || build_utf8proc

make -s -j"$(nproc)" all
make -s -j"$(nproc)" all BUILD=$build CC=$target-gcc AR=$target-ar CFLAGS='-O2 -Werror' \
    UTF8PROC_CFLAGS="-isystem $utf8proc" UTF8PROC_LIBS="$utf8proc/libutf8proc.a"

native() { "$top/build/bin/conllu-$1" "${@:2}"; }
emulated() { qemu-ppc -L /usr/$target "$top/$build/bin/conllu-$1" "${@:2}"; }

data=$top/testdata
for run in native emulated; do
    rm -rf "${build:?}/$run"
    mkdir $build/$run
    (
        cd $build/$run
        $run funchead "$data/stored/original.conllu" | $run lift | $run root >converted
        $run root -r converted | $run lift -r | $run funchead -r | cmp - "$data/stored/original.conllu"
        $run parse "$data/parser/version-1.model" "$data/parser/train.conllu" | cmp - "$data/parser/train.conllu"
        $run train -q -j2 -o model "$data/sample.conllu"
        $run parse -q model "$data/stored/original.conllu" >parsed
        $run eval -q --samples=100 "$data/stored/original.conllu" parsed "$data/stored/original.conllu" >scores
        $run catena --rules=english --format=json "$data/sample.conllu" >trees
        $run select --sample=3 --shuffle "$data/stored/original.conllu" >sample
        $run check "$data/sample.conllu"
    )
done
diff -r $build/native $build/emulated
echo 'cross: passed'
