#!/usr/bin/env bash
# Print each command that conllu-filters(7) or the README does not list.
set -euo pipefail
for path in "$BUILD"/bin/*; do
    command=${path##*/}
    grep -q "^\.It.*Xr $command 1" "$TOP/man/conllu-filters.7" || echo "manual: $command"
    grep -q "^|.*$command" "$TOP/README.md" || echo "README: $command"
done
