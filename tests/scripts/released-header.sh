#!/usr/bin/env bash
# released-header.sh FOLDER: today's conllu.h keeps the prototypes, constants and layouts of the one
# in FOLDER. It prints what differs.
set -euo pipefail
old=$1/conllu.h

# A prototype that was changed conflicts with its old self.
{
    echo '#include <conllu.h>'
    sed -n '/^const char \*conllu_version/,/conllu_tree_preorder/p' "$old" | sed '/^typedef enum/,/^}/d'
} >prototypes.c
grep -q conllu_word_remove prototypes.c
"${CC:-cc}" -std=c11 -Werror -fsyntax-only -I"$TOP/libconllu" prototypes.c

{
    echo '#include <conllu.h>'
    printf '%s\n' '#define SHOW(x) printf("%s %ju\n", #x, (uintmax_t)(x));' 'int main(void) {'
    grep -oE '\bCONLLU_[A-Z_]+' "$old" | grep -vxE 'CONLLU_(H|VERSION)' | sort -u | sed 's/.*/SHOW(&)/'
    printf 'SHOW(sizeof(conllu_%s))\n' id span error status
    printf 'SHOW(offsetof(conllu_span, %s))\n' data size
    printf 'SHOW(offsetof(conllu_error, %s))\n' fault line column cause
    echo '}'
} >values.c
"${CC:-cc}" -I"$1" -o old values.c
"${CC:-cc}" -I"$TOP/libconllu" -o new values.c
./old >old.values
grep -q '^CONLLU_MISC 9$' old.values
./new | diff old.values -
