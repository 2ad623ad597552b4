#!/bin/sh
# setup.sh [GOAL]...: install what these goals of make need, if anything is missing. With no goal,
# that is what building and testing need.
set -eu
: "${CC:=cc}" "${PKG_CONFIG:=pkg-config}"

have() { command -v "$1" >/dev/null 2>&1; }
compiles() { echo "#include <$1>" | $CC -E -x c - >/dev/null 2>&1; }
has_library() { $PKG_CONFIG --exists "$1" 2>/dev/null || compiles "$2"; }

apt='' dnf='' brew='' pacman='' conda=''
need() { apt="$apt $1" dnf="$dnf $2" brew="$brew $3" pacman="$pacman $4" conda="$conda${5:+ $5}"; }

case " ${*:-test} " in
*' test '* | *' lint '*) testing=true ;;
*) testing=false ;;
esac

if ! compiles stdio.h; then
    case $CC in
    *clang*) need 'clang libc6-dev' clang llvm clang clang ;;
    *) need 'gcc libc6-dev' gcc gcc gcc c-compiler ;;
    esac
fi
# The build asks pkg-config only where to find utf8proc.
if ! have "$PKG_CONFIG" && { $testing || ! compiles utf8proc.h; }; then
    need pkg-config pkgconf-pkg-config pkgconf pkgconf pkg-config
fi
has_library libutf8proc utf8proc.h ||
    need libutf8proc-dev utf8proc-devel utf8proc libutf8proc 'libutf8proc libiconv'
criterion=true
if $testing && ! has_library criterion criterion/criterion.h; then
    need libcriterion-dev criterion-devel criterion criterion
    criterion=false
fi
[ -n "$apt" ] || exit 0

# give_up COMMAND...: name these, and the ways that need no root.
give_up() {
    echo 'Some packages are missing. Install them like this, then run make again:'
    printf '  %s\n' "$@"
    if [ -n "$conda" ]; then
        # The system's pkg-config does not look in a conda environment.
        case $conda in *pkg-config*) ;; *) conda=" pkg-config$conda" ;; esac
        echo 'Or without root, in an active conda environment:'
        echo "  conda install -c conda-forge$conda"
    fi
    if ! $criterion; then
        echo "Only the tests need Criterion: 'make setup demo' and 'make install' work without it."
        echo 'If you cannot install a package of it, see https://github.com/Snaipe/Criterion.'
    fi
    exit 1
} >&2

have apt-get || give_up "sudo dnf install$dnf" "brew install$brew" "sudo pacman -S$pacman"

sudo=''
if [ "$(id -u)" -ne 0 ]; then
    have sudo || give_up "apt-get install$apt (as root)"
    sudo=sudo
fi
echo "Installing:$apt"
# One unreachable source fails the update, but need not fail the installation.
$sudo apt-get update -qq || true
# shellcheck disable=SC2086 # a list of packages
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $apt ||
    give_up "apt-get install$apt (as root)"
