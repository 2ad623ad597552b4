#!/usr/bin/env bash
# Run make in the checkout on the build under test, without rebuilding it. The compiler and flags are
# those that "make test" was given, such as a sanitizer's.
set -euo pipefail
unset MAKEFLAGS
make -s -o all -C "$TOP" BUILD="$BUILD" "$@"
