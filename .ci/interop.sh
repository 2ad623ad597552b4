#!/usr/bin/env bash
# Install spaCy, Stanza, NLTK, pandas and ruff from conda-forge with micromamba, into a folder under
# XDG_CACHE_HOME that later runs use again, and print the folder of their programs.
set -euo pipefail

# The versions that conllu-recipes(7) names. Another list gets another folder.
packages=(python=3.12 spacy=3.8 stanza=1.11 nltk=3.10 pandas ruff 'pytorch=*=cpu*')
cache=${XDG_CACHE_HOME:-$HOME/.cache}/conllu-filters
tools=$cache/interop-$(cksum <<<"${packages[*]}" | cut -d' ' -f1)

mkdir -p "$cache"
(
    # Two checkouts may get here at once.
    if command -v flock >/dev/null; then flock 9; fi
    if [[ ! -e $tools/complete ]]; then
        rm -rf "$tools"
        micromamba create -q -y -p "$tools" --override-channels -c conda-forge "${packages[@]}"
        "$tools/bin/python3" -c 'import nltk, spacy, stanza'
        touch "$tools/complete"
    fi
) 9>"$tools.lock" >&2
echo "$tools/bin"
