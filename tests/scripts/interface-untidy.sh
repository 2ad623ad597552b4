#!/usr/bin/env bash
# Each command does on "in" as UTF-16, with CRLF and no last blank line, what it does on "in" itself.
set -euo pipefail
conllu-train -q -o model in
sed s/nsubj/obj/ in >other
mkdir clean untidy
cp in clean/f
sed 's/$/\r/; $d' in | iconv -f UTF-8 -t UTF-16 >untidy/f
for path in "$BUILD"/bin/*; do
    status=0
    case $path in
    *-check) continue ;;
    *-diff) set -- ../other f && status=1 ;;
    *-strip) set -- --tree f ;;
    *-merge) set -- --into=f f ;;
    *-eval | *-trial | *-vote) set -- f f ;;
    *-parse) set -- ../model f ;;
    *-proj) set -- f && status=1 ;;
    *-incremental) set -- --grammar=f f ;;
    *) set -- f ;;
    esac
    for kind in clean untidy; do
        (cd $kind && exits.sh $status "$path" -q "$@" >out)
    done
    test -s clean/out || echo "$path prints nothing"
    cmp -s clean/out untidy/out || echo "$path differs"
done
