#!/usr/bin/env bash
# Print each line of a --help that is off an 80 by 24 screen, or is last and no example.
set -euo pipefail
for path in "$BUILD"/bin/*; do
    "$path" --help | awk -v path="$path" '
        length > 80 || NR > 24 { print path ": " $0 }
        { last = $0 }
        END { if (last !~ /^Example: /) print path ": " last }'
done
