#!/bin/sh
# Install what building and testing need, if anything is missing.
set -eu
: "${CC:=cc}" "${PKG_CONFIG:=pkg-config}"

have() { command -v "$1" >/dev/null 2>&1; }
compiles() { echo "#include <$1>" | $CC -E -x c - >/dev/null 2>&1; }
has_library() { $PKG_CONFIG --exists "$1" 2>/dev/null || compiles "$2"; }

apt='' dnf='' brew='' pacman=''
need() { apt="$apt $1" dnf="$dnf $2" brew="$brew $3" pacman="$pacman $4"; }

if ! compiles stdio.h; then
    case $CC in
    *clang*) need 'clang libc6-dev' clang llvm clang ;;
    *) need 'gcc libc6-dev' gcc gcc gcc ;;
    esac
fi
have "$PKG_CONFIG" || need pkg-config pkgconf-pkg-config pkgconf pkgconf
has_library libutf8proc utf8proc.h || need libutf8proc-dev utf8proc-devel utf8proc libutf8proc
has_library criterion criterion/criterion.h || need libcriterion-dev criterion-devel criterion criterion
[ -n "$apt" ] || exit 0

if ! have apt-get; then
    cat >&2 <<END
Some packages are missing. Install them with one of these, then run make again:
  sudo dnf install$dnf
  brew install$brew
  sudo pacman -S$pacman
Only the tests need Criterion. If your system has no package of it, see
https://github.com/Snaipe/Criterion; 'make demo' and 'make install' work without it.
END
    exit 1
fi

sudo=''
if [ "$(id -u)" -ne 0 ]; then
    have sudo || { echo "Ask an administrator to run: apt-get install$apt" >&2 && exit 1; }
    sudo=sudo
fi
echo "Installing:$apt"
# One unreachable source fails the update, but need not fail the installation.
$sudo apt-get update -qq || true
# shellcheck disable=SC2086 # a list of packages
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $apt
