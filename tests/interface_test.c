/* What is promised for good, and that the documents tell the truth about it. A line may be added
 * to a file in testdata/interface/, but none may be taken out. */
#include "support/command.h"

#define EACH_COMMAND "for command in $(ls \"$BUILD/bin\"); do "
#define OPTIONS "$command --help | sed -n 's/^  \\(\\(-., \\)\\{0,1\\}--[^ ]*\\).*/\\1/p'"

CASE(interface, exported_functions,
     .run = "nm -D --defined-only \"$BUILD/lib/libconllu.so\" | awk '{ print $3 }' | sort",
     .out = "@interface/functions.txt");
CASE(interface, options, .run = EACH_COMMAND OPTIONS " | sed \"s/^/$command /\"; done | sort",
     .out = "@interface/options.txt");

/* These print what is amiss. */
CASE(interface, each_function_is_in_the_page,
     .run = "while read -r name; do grep -qw \"$name\" \"$TOP/man/libconllu.3\" || echo \"$name\"; "
            "done",
     .in = "@interface/functions.txt");
CASE(interface, each_option_is_in_a_page,
     .run = EACH_COMMAND
     "for option in $(" OPTIONS " | sed 's/.*--//; s/=.*//'); do "
     "cat \"$TOP/man/$command.1\" \"$TOP/man/conllu-filters.7\" | grep '^\\.It' |"
     "grep -qE -e \"Fl -$option( |\\$)\" || echo $command $option; done; done");
CASE(interface, each_command_is_in_the_manual_and_the_readme,
     .run = EACH_COMMAND "grep -q \"^\\.It.*Xr $command 1\" \"$TOP/man/conllu-filters.7\" &&"
                         "grep -q \"^|.*$command\" \"$TOP/README.md\" || echo $command; done");
CASE(interface, help_fits_a_screen_and_ends_with_an_example,
     .run = EACH_COMMAND "$command --help | awk 'length > 80 || NR > 24 { print } { last = $0 }"
                         "END { if (last !~ /^Example: /) print last }'; done");

/* In each "console" block of the README, the lines with a prompt print the lines without one. */
CASE(interface, the_readme_examples_print_what_it_shows,
     .run = "sed -n '/^```console/,/^```$/p' \"$TOP/README.md\" | grep -v '^```' >shown;"
            "ln -s \"$DATA\" testdata; sed -n 's/^\\$ //p' shown >script; test -s script &&"
            "LC_ALL=C.UTF-8 sh -e script >printed && grep -v '^\\$ ' shown | diff - printed");

/* Each command, on input from another platform, does what it does on the clean file. */
CASE(interface, each_command_reads_untidy_input,
     .run =
         "conllu-train -q -o model in; mkdir clean untidy; cp in clean/f;"
         "sed 's/$/\r/; $d' in | iconv -f UTF-8 -t UTF-16 >untidy/f;" EACH_COMMAND
         "case $command in *-check) continue ;; *-diff | *-eval | *-trial) set -- f f ;; *-parse) "
         "set -- ../model f ;;"
         "*-incremental) set -- --grammar=f f ;; *) set -- f ;; esac;"
         "for kind in clean untidy; do (cd $kind; $command -q \"$@\" >out; echo $? >>out); done;"
         "cmp clean/out untidy/out && test \"$(tail -c 2 clean/out)\" -lt 2 || echo $command; done",
     .in = "@sample.conllu");

/* From one archive the linker would take either of two namesakes, in silence. */
CASE(interface, no_two_algorithms_share_a_name,
     .run =
         "nm -g --defined-only \"$BUILD/obj/filters.a\" | awk 'NF == 3 { print $3 }' | sort >names;"
         "test -s names && uniq -d names");
