#!/usr/bin/env bash
# setup-without.sh HEADER GOAL...: run .make/setup.sh on a pretended Debian that lacks this header,
# for a user who is not root and has no sudo.
set -euo pipefail
mkdir bin
pretend() { printf '#!/bin/sh\n%s\n' "$2" >"bin/$1" && chmod +x "bin/$1"; }
pretend cc "read -r line; case \$line in *$1*) exit 1 ;; esac"
pretend pkg-config 'exit 1'
pretend apt-get 'echo apt-get was run'
pretend id 'echo 1000'
CC=cc PKG_CONFIG=pkg-config PATH=$PWD/bin /bin/sh "$TOP/.make/setup.sh" "${@:2}"
