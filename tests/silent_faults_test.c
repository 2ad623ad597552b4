/* Gold that could leak, choices that could be ignored, and repairs that could pass unsaid. */
#include "support/command.h"

#define CASES "cp \"$DATA\"/cases/* .; "

CASE(silent, lift_follows_spacys_mark, .run = "conllu-lift -r | grep ^6 | cut -f7,8",
     .in = "@cases/double-bar.conllu", .out = "2\trelcl\n");
CASE(silent, spacys_mark_names_the_whole_label, .run = "conllu-lift -r",
     .in = "= a/A/3/obl:x b/A/3/obl c/A/0/ROOT d/A/3/acl||obl e/A/3/acl:y||obl:x f/A/3/z||obl:no",
     .out = "= a/A/3/obl:x b/A/3/obl c/A/0/ROOT d/A/2/acl e/A/1/acl:y f/A/1/z");

#define TWO_UNDER_DUMMY "= a/A/3/dep:root b/B/3/dep:root <ROOT>/X/0/root"
CASE(silent, root_warns_of_several_roots, .run = "conllu-root -r | cut -sf7", .in = TWO_UNDER_DUMMY,
     .out = "0\n0\n",
     .err = "conllu-root: -:1: warning: sentences come out with several roots, which the official "
            "scorer refuses; conllu-merge leaves one; this is the first\n");
CASE(silent, root_verifies_several_roots_quietly, .run = "conllu-root --verify | cut -sf7",
     .in = "= a/A/0/root b/B/0/root", .out = "3\n3\n0\n");

CASE(silent, strip_blanks_conllx_second_tree, .run = "conllu-strip --tree | cut -sf7- | uniq -c",
     .in = "@cases/projective-columns.conll", .out = "      4 _\t_\t_\t_\n");
CASE(silent, merge_blanks_conllx_second_tree,
     .run = "conllu-conllx in | conllu-merge --into=in | cut -sf9- | uniq -c",
     .in = "@cases/projective-columns.conll", .out = "      4 _\t_\n");
CASE(silent, strip_keeps_misc_beside_a_graph, .run = "conllu-strip --tree | cut -sf9-",
     .in = "1\ta\t_\t_\t_\t_\t0\troot\t0:root\tNote\n2\tb\t_\t_\t_\t_\t1\tx\t1\tA=B\n\n",
     .out = "_\tNote\n_\tA=B\n");

CASE(silent, catena_warns_of_rules_that_are_not_applied,
     .run =
         "conllu-catena -o a in; conllu-catena a | cmp - a; conllu-catena --rules=english -o b a;"
         "conllu-catena --rules=english --recompute -o c a",
     .in = "= a/A/0/root\nb/B/0/root",
     .err = "conllu-catena: a:1: warning: an order that the input gives is kept, whatever --rules "
            "says; add --recompute to apply the rules\n");

#define SUFFIX(name, command, file, option)                                                        \
    CASE(silent, name, .in = "= a/A/0/root",                                                       \
         .run = command " -o " file " in; " command " in | cmp - <(gzip -dcf " file ");" command   \
                        " --" option " -o " file " in",                                            \
         .err = command ": " file ": warning: the name does not choose what is written; add "      \
                        "--" option " for that\n")
SUFFIX(svg_name, "conllu-draw", "a.svg", "format=svg");
SUFFIX(tex_name, "conllu-draw", "a.b.tex", "format=tikz");
SUFFIX(compressed_json_name, "conllu-catena", "a.json.gz", "format=json");
SUFFIX(csv_name, "conllu-stats", "a.csv", "table=csv");
CASE(silent, names_that_suggest_no_format, .in = "= a/A/0/root",
     .run = "conllu-draw -o svg in; conllu-catena -o a.svg.conllu in; conllu-draw -o a.txt in");

#define MASKED                                                                                     \
    "conllu-select: -:1: warning: the FORMs are _, so such a sentence is no duplicate, and its "   \
    "fold goes by its length alone; this is the first (sent_id r1)\n"
CASE(silent, masked_sentences_are_unique, .run = "conllu-select --unique",
     .in = "@cases/masked.conllu", .out = "@cases/masked.conllu", .err = MASKED);
CASE(silent, masked_sentences_are_not_excluded, .run = "conllu-select --exclude=in",
     .in = "@cases/masked.conllu", .out = "@cases/masked.conllu",
     .err = "conllu-select: in:1: warning: the FORMs are _, so such a sentence excludes none; this "
            "is the first (sent_id r1)\n" MASKED);
CASE(silent, masked_folds, .run = "conllu-root | conllu-select --fold=1-2/2 | grep -c sent_id",
     .in = "@cases/masked.conllu", .out = "2\n", .err = MASKED);

CASE(silent, fix_escapes_a_no_break_space,
     .run = "conllu-fix -q -o a; conllu-check a; grep ^4 a | cut -f10",
     .in = "@cases/no-break-space.conllu", .out = "SpacesAfter=\\u00A0\n");
CASE(silent, fix_empties_no_value, .run = "conllu-fix -q | cut -sf10",
     .in = "1\ta\t_\tX\t_\t_\t0\troot\t_\tA=b|SpacesAfter=  \n"
           "2\tb\t_\tX\t_\tGloss=\xe3\x80\x80\t1\tdep\t_\t_\n3\tc\t_\tX\t_\t_\t1\tdep\t_\tA=b \n\n",
     .out = "A=b|SpacesAfter=\\s\\s\nGloss=\\u3000\nA=b\n");
CASE(silent, fix_tells_of_a_new_head_with_the_old_number,
     .run = "conllu-fix -o a 2>&1 | grep heads:", .in = "@cases/word-deleted.conllu",
     .out = "conllu-fix: -:3: heads: HEAD '3' named a word that is gone, and now names the root "
            "(sent_id 1)\n"
            "conllu-fix: -:4: heads: HEAD '3' named a word that is gone, and now names the root "
            "(sent_id 1)\n");

CASE(silent, diff_reads_columns_in_any_case,
     .run = CASES
     "conllu-diff --columns=head,Form gaps.conllu gaps-parsed.conllu;"
     "exits.sh 1 conllu-diff --columns=upos gaps.conllu gaps-parsed.conllu | grep -c UPOS",
     .out = "3\n");

CASE(silent, ref_before_any_graph, .run = "conllu-check 2>&1", .in = "@cases/ref-label.conllu",
     .status = 1,
     .out = "conllu-check: -:3: unknown-udeprel: DEPREL 'ref' is none of UD's 37 relations...");
CASE(silent, ref_after_a_graph, .in = "@cases/ref-label.conllu",
     .run = "sed 's/ref/dep/g; s/id = 1/id = 0/' in | cat - in | conllu-check");

CASE(silent, a_compressors_warning_is_not_the_cause, .in = "@sample.conllu", .status = 2,
     .run = "gzip <in >b; head -c 40 b >a.gz; GZIP=-9 conllu-stats a.gz",
     .err = "conllu-stats: a.gz: the archive is cut off; gzip failed: unexpected end of file\n");
Test(silent, a_compressors_progress_is_not_the_cause)
{
    require_program("xz");
    check_command(&(const command_case){
        .run = "xz <in >b; head -c 40 b >a.xz; XZ_OPT=-vv conllu-stats a.xz",
        .in = "@sample.conllu",
        .status = 2,
        .err = "conllu-stats: a.xz: the archive is cut off; xz failed: Unexpected end of input\n"});
}

/* The checksum and the length are those of another text. */
#define CORRUPT(name, command, options)                                                            \
    CASE(silent, name, .in = "@cases/three.conllu", .status = 2,                                   \
         .run = "sed '3s/$/\\tx\\ty/' in | gzip >b; gzip <in >c; { head -c -8 b; tail -c 8 c; } "  \
                ">a.gz; " command " -o out " options,                                              \
         .err =                                                                                    \
             command ": a.gz: cannot read: gzip failed: invalid compressed data--length error\n")
CORRUPT(corrupt_archive, "conllu-lift", "a.gz");
CORRUPT(corrupt_system_file, "conllu-eval", "in a.gz");
CORRUPT(corrupt_beyond_repair, "conllu-fix", "a.gz");
CORRUPT(corrupt_original, "conllu-merge", "--into=a.gz in");

Test(silent, zstd_starts_with_any_skippable_frame)
{
    require_program("zstd");
    check_command(&(const command_case){
        .run = "for m in P W _; do { printf '%s*M\\x18\\1\\0\\0\\0x' $m; zstd <in; } >a; "
               "conllu-lift a | cmp - in; done; conllu-lift <a",
        .in = "@cases/three.conllu",
        .status = 2,
        .err = "conllu-lift: -:1: this is zstd data; pipe it through 'zstd -dc'\n"});
}

CASE(silent, a_picture_named_pdf, .in = "= a/A/0/root",
     .run = "conllu-draw --format=svg -o a.pdf in",
     .err = "conllu-draw: a.pdf: warning: no pdf is written; pipe --format=svg into rsvg-convert "
            "for that\n");

CASE(silent, a_dummy_root_is_not_taken_for_a_lost_range, .status = 2,
     .in = "1\ta\t_\tX\t_\t_\t0\troot\t_\t_\n\n1-2\tbc\t_\t_\t_\t_\t_\t_\t_\t_\n"
           "1\tb\t_\tX\t_\t_\t0\troot\t_\t_\n2\tc\t_\tX\t_\t_\t1\tdep\t_\t_\n\n",
     .run = "conllu-root in | conllu-eval -q in -",
     .err = "conllu-eval: -:2: the texts differ: '<ROOT>' here, but 'bc' at in:3\n");
