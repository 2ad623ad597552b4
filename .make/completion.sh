#!/bin/sh
# completion.sh bash|zsh COMMAND: print its completion script. The options are read from --help,
# which the command prints from its option table.
set -eu
# In a long help, the last four options share a line.
help=$("$2" --help)
printf '%s\n' "$help" | sed '/^  -v, --verbose  -q/s/\(.\)  -/\1\
  -/g' | awk -v shell="$1" -v command="$(basename "$2")" '
/^  -/ {
    n++
    if ($1 ~ /^-.,$/) { letter[n] = substr($1, 1, 2); sub(/-., /, "") }
    optional[n] = sub(/\[=/, "=", $1) && sub(/\]$/, "", $1)
    split($1, part, "=")
    name[n] = part[1]
    value[n] = part[2]
    $1 = ""
    about[n] = substr($0, 2)
    next
}
!n { opening = opening " " $0 }
/^   / && n { sub(/^ +/, ""); about[n] = about[n] (about[n] == "" ? "" : " ") $0 }

# The words to offer for an option: the alternatives of its value that are no placeholders, those
# that its description lists after a colon, the columns, or the repairs that the opening lists.
function choices(i,    count, each, k, list) {
    if (takes_columns(i))
        return (name[i] == "--take" ? "" : "FORM ") "LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC"
    if (name[i] == "--vote")
        return "3 5 7"
    if (name[i] == "--convert")
        return "conllu-funchead conllu-lift conllu-root conllu-mirror"
    if (takes_repairs(i) && match(opening, /The repairs: [^.]*/))
        count = split(substr(opening, RSTART + 13, RLENGTH - 13), each, ", ")
    else if (value[i] ~ /^NAME/ && match(about[i], /: [a-z0-9]+(, [a-z0-9]+)+$/))
        count = split(substr(about[i], RSTART + 2), each, ", ")
    else
        count = split(value[i], each, "|")
    for (k = 1; k <= count; k++)
        if (each[k] ~ /^[a-z0-9]/) list = list (list == "" ? "" : " ") each[k]
    return list
}
function takes_columns(i) { return name[i] == "--columns" || value[i] ~ /^(COLUMNS|FIELDS)$/ }
function takes_repairs(i) { return value[i] == "LIST" && about[i] ~ /repairs/ }
function takes_file(text) { return text ~ /FILE|TREEBANK|ORIGINAL/ }

function bash(    i, all, function_name) {
    function_name = "_" command
    gsub(/-/, "_", function_name)
    print function_name "() {"
    print "    local word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD-1]} words="
    print "    [[ $word == = ]] && word="
    print "    [[ $option == = ]] && option=${COMP_WORDS[COMP_CWORD-2]}"
    print "    case $option in"
    for (i = 1; i <= n; i++) {
        all = all " " name[i] (value[i] == "" || optional[i] ? "" : "=")
        if (value[i] != "")
            printf "    %s) words=\"%s\"%s ;;\n", name[i] (letter[i] ? "|" letter[i] : ""),
                choices(i), takes_file(value[i]) ? "" : "; compopt +o default 2>/dev/null"
    }
    print "    *) [[ $word == -* ]] && words=\"" substr(all, 2) "\" ;;"
    print "    esac"
    print "    COMPREPLY=($(compgen -P \"${word%\"${word##*,}\"}\" -W \"$words\" -- \"${word##*,}\"))"
    print "    [[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace 2>/dev/null"
    print "    return 0"
    print "}"
    print "complete -o default -F " function_name " " command
}

function zsh(    i, text, action) {
    print "#compdef " command
    print "_arguments -s \\"
    for (i = 1; i <= n; i++) {
        text = about[i]
        gsub(/\[|\]|:/, "\\\\&", text)
        gsub(/\047/, "\047\"\047\"\047", text)
        action = choices(i) == "" ? " " : "(" choices(i) ")"
        if (takes_columns(i))
            action = "_values -s , column " choices(i)
        if (takes_repairs(i))
            action = "_values -s , repair " choices(i)
        if (takes_file(value[i]))
            action = action == " " ? "_files" : "{compadd " choices(i) "; _files}"
        text = "[" text "]" (value[i] == "" ? "" : ":" substr(name[i], 3) ":" action)
        print "    \047" name[i] (value[i] == "" ? "" : optional[i] ? "=-" : "=") text "\047 \\"
        if (letter[i])
            print "    \047" letter[i] (value[i] == "" ? "" : "+") text "\047 \\"
    }
    print "    \047*:file:_files\047"
}

END { if (shell == "bash") bash(); else zsh() }'
