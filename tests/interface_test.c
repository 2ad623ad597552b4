/* What is promised for good, and that the documents tell the truth about it. A line may be added
 * to a file in testdata/interface/, but none may be taken out. */
#include "support/command.h"

CASE(interface, exported_functions,
     .run = "nm -D --defined-only \"$BUILD/lib/libconllu.so\" | awk '{ print $3 }' | sort",
     .out = "@interface/functions.txt");

/* These print what is amiss. */
CASE(interface, options, .run = "interface-options.sh", .in = "@interface/options.txt");
CASE(interface, each_function_is_in_the_page,
     .run = "while read -r name; do grep -qw \"$name\" \"$TOP/man/libconllu.3\" || echo \"$name\"; "
            "done",
     .in = "@interface/functions.txt");
CASE(interface, each_option_is_in_a_page, .run = "interface-options-in-pages.sh");
CASE(interface, each_command_is_in_the_manual_and_the_readme,
     .run = "interface-commands-in-docs.sh");
CASE(interface, help_fits_a_screen_and_ends_with_an_example, .run = "interface-help.sh");

CASE(interface, the_readme_examples_run_and_print_what_it_shows,
     .run = "interface-readme.sh; cmp fused.svg \"$TOP/man/fused.svg\"",
     .out = "conllu-catena\nconllu-train\nconllu-parse\nconllu-train\nconllu-parse\n");

CASE(interface, the_trees_in_the_pages_are_real_output,
     .run = "interface-pages.sh conllu-{funchead,catena,lift,proj,root,mirror,diff,oracle}.1",
     .out = "conllu-funchead.1 4\nconllu-catena.1 3\nconllu-lift.1 3\nconllu-proj.1 2\n"
            "conllu-root.1 2\nconllu-mirror.1 1\nconllu-diff.1 1\nconllu-oracle.1 1\n");

/* Each command, on input from another platform, does what it does on the clean file. */
CASE(interface, each_command_reads_untidy_input, .run = "interface-untidy.sh",
     .in = "@sample.conllu");

/* From one archive the linker would take either of two namesakes, in silence. */
CASE(interface, no_two_algorithms_share_a_name,
     .run =
         "nm -g --defined-only \"$BUILD/obj/filters.a\" | awk 'NF == 3 { print $3 }' | sort >names;"
         "test -s names && uniq -d names");
