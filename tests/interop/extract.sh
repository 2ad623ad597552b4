#!/bin/sh
# extract.sh PAGE FOLDER: save each literal block of an mdoc page that starts with "# NAME.sh" or
# "# NAME.py" as FOLDER/NAME.sh or FOLDER/NAME.py, as a reader of the page sees it.
set -eu
rm -rf "$2"
mkdir -p "$2"
folder=$2 awk '
    /^\.Ed/ { file = "" }
    opened && /^# [a-z_]+\.(sh|py)$/ { file = ENVIRON["folder"] "/" $2 }
    { opened = /^\.Bd -literal/ }
    file == "" { next }
    /^[.\047]|\\([^e]|$)/ {
        print FILENAME ":" FNR ": a recipe may hold no markup but \\e" >"/dev/stderr"
        exit 1
    }
    { gsub(/\\e/, "\\"); print >file }
' "$1"
