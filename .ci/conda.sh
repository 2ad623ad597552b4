#!/usr/bin/env bash
# The README's way for a user without root: in a fresh conda environment, build, install under its
# prefix, delete the sources, and run the main job and a C program with no LD_LIBRARY_PATH.
# Arguments are more packages for the environment, such as c-compiler.
set -euo pipefail
cd "$(dirname "$0")/.."
if ! command -v micromamba >/dev/null; then
    echo 'conda: skipped, as there is no micromamba'
    exit 0
fi

read -ra packages < <(sed -n 's/^conda install -c conda-forge //p' README.md)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/sources"
cp -R Makefile .make libconllu filters man testdata "$work/sources"
cp "$(command -v micromamba)" testdata/sample.conllu tests/scripts/install-example.sh "$work"
cd "$work"

cat >steps <<'END'
set -euo pipefail
[ "$(id -u)" != 0 ]
make -s -j"$(nproc)" -C sources setup demo install PREFIX="$CONDA_PREFIX" CFLAGS=-O0 | tail -n 1
rm -rf sources
ldd "$CONDA_PREFIX/bin/conllu-fix" | grep "libutf8proc.* => $CONDA_PREFIX/lib/" >/dev/null
conllu-funchead sample.conllu | conllu-funchead -r | cmp - sample.conllu
iconv -f UTF-8 -t GB18030 sample.conllu | conllu-select --encoding=GB18030 | cmp - sample.conllu
ln -s "$CONDA_PREFIX" p
bash install-example.sh "${CC:-cc}"
./a.out <sample.conllu | conllu-check
END

as_user=(env -i HOME="$work" MAMBA_ROOT_PREFIX="$work/mamba" PATH=/usr/bin:/bin)
# Only what it takes to reach conda-forge is passed on.
for name in SSL_CERT_FILE CURL_CA_BUNDLE REQUESTS_CA_BUNDLE https_proxy HTTPS_PROXY; do
    [[ -z ${!name-} ]] || as_user+=("$name=${!name}")
done
if ((EUID == 0)); then
    chown -R nobody "$work"
    as_user=(setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups "${as_user[@]}")
fi
"${as_user[@]}" ./micromamba create -q -y -n conllu -c conda-forge "${packages[@]}" "$@"
"${as_user[@]}" ./micromamba run -n conllu bash steps
echo 'conda: passed'
