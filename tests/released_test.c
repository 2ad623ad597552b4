/* What release 1.0.0 wrote or was given still reads; see testdata/stored/1.0.0/README.md. Its marks
 * are also in compose_test.c, and its smallest model in parser_test.c. */
#include "support/command.h"

#define THERE "cd \"$DATA/stored/1.0.0\"; "
#define INPUT "@stored/1.0.0/input.conllu"

CASE(released, header_is_kept, .run = "released-header.sh \"$DATA/stored/1.0.0\"");

CASE(released, program_runs_on_the_shared_library,
     .run = "${CC:-cc} ${CFLAGS-} -I\"$DATA/stored/1.0.0\" \"$DATA/stored/1.0.0/program.c\" "
            "\"$BUILD/lib/libconllu.so.1\" -Wl,-rpath,\"$BUILD/lib\"; "
            "readelf -d a.out | grep -o 'libconllu[.a-z0-9]*]'; ./a.out >out; "
            "cmp out in",
     .in = "@stored/1.0.0/program.out", .out = "libconllu.so.1]\n");

CASE(released, marks,
     .run = THERE "conllu-root -r converted.conllu | conllu-lift -r | conllu-funchead -r",
     .out = INPUT);
CASE(released, conllx, .run = THERE "conllu-conllx -r --into=input.conllu input.conll",
     .out = INPUT);
CASE(released, catena_lines, .run = THERE "conllu-catena -r catena.conllu", .out = INPUT);
CASE(released, catena_lines_keep_their_order,
     .run = THERE "conllu-catena --format=discbracket catena.conllu",
     .out = "@stored/1.0.0/flat.discbracket");

/* Reading an export gives what it gave then. */
#define EXPORT(format)                                                                             \
    CASE(released, format, .run = THERE "conllu-catena -q -r --format=" #format " flat." #format,  \
         .out = "@stored/1.0.0/from-" #format ".conllu")
EXPORT(bracket);
EXPORT(discbracket);
EXPORT(json);

/* The upgrade step is taken from the page. Without it, these words would be read as brackets. */
CASE(released, words_spelt_like_the_brackets_of_disco_dop,
     .run = "cp \"$DATA/stored/1.0.0/hashes.bracket\" old.trees; "
            "sed -n 's/\\\\e/\\\\/g; s/^.Dl \\(.* old.trees .*\\)/\\1/p' "
            "\"$TOP/man/conllu-catena.1\" | sh; "
            "conllu-catena -r --format=bracket new.trees",
     .out = "@stored/1.0.0/from-hashes.conllu");

#define RULES(name)                                                                                \
    CASE(released, rules_##name,                                                                   \
         .run = THERE "conllu-catena --format=discbracket --rules=" #name ".rules input.conllu",   \
         .out = "@stored/1.0.0/" #name ".discbracket")
RULES(paper);
RULES(ud);
RULES(flat);

/* The model never saw these sentences, so its mistakes are pinned too. */
CASE(released, model, .run = THERE "conllu-parse -q ../../parser/version-1.model input.conllu",
     .out = "@stored/1.0.0/parsed.conllu");
