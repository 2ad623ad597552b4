#!/usr/bin/env bash
# Run the README's uses of the commands. In a "console" block, the lines with a prompt must print the
# other lines. Unless $REAL_UDPIPE is set, the built-in parser stands in for UDPipe.
set -euo pipefail
blocks() { sed -n "/^\`\`\`$1/,/^\`\`\`\$/p" "$TOP/README.md" | grep -v '^```'; }
export LC_ALL=C.UTF-8
ln -s "$DATA" testdata

blocks console >shown
sed -n 's/^[$>] //p' shown >script
test -s script
sh -e script >printed
grep -v '^[$>] ' shown | diff - printed

if [ -z "${REAL_UDPIPE:-}" ]; then
    mkdir bin
    cat >bin/udpipe <<'END'
#!/bin/sh
case $1 in
--train) exec conllu-train --epochs=3 -o "$4" ;;
--parse) exec conllu-parse "$2" ;;
esac
exit 2
END
    chmod +x bin/udpipe
    PATH=$PWD/bin:$PATH
fi
cp testdata/interop/frames.conllu train.conllu
conllu-strip --tree train.conllu >tagged.conllu
# A line that ends with a backslash is joined to the next.
blocks sh | sed -e :a -e '/\\$/{N;s/\\\n//;ba' -e '}' | grep '^conllu-' | while read -r command; do
    rm -f parsed.conllu
    sh -c "$command" </dev/null
    [ ! -e parsed.conllu ] || conllu-check parsed.conllu
    [ ! -e parsed.conllu ] || conllu-strip --tree parsed.conllu | cmp - tagged.conllu
    echo "${command%% *}"
done
