/* Compressed files, in and out. */
#include "support/command.h"

#define BEFORE "= v/X/0/root to/ADP/3/case a/X/1/obl"
#define AFTER "= v/X/0/root to/ADP/1/case a/X/2/obl"
#define BIG "repeat.sh 20000 \"$(tr '\\n' @ <in | sed 's/@/\\\\n/g')\" >big;"

static void check_with(const char *program, const char *suffix, command_case row)
{
    require_program(program);
    buffer script = {0};
    buffer_printf(&script, "p=%s s=%s; %s", program, suffix, row.run);
    row.run = terminate(&script);
    check_command(&row);
    buffer_free(&script);
}

#define EACH(name, ...)                                                                            \
    Test(archive, gzip_##name)                                                                     \
    {                                                                                              \
        check_with("gzip", "gz", (command_case){__VA_ARGS__});                                     \
    }                                                                                              \
    Test(archive, xz_##name)                                                                       \
    {                                                                                              \
        check_with("xz", "xz", (command_case){__VA_ARGS__});                                       \
    }                                                                                              \
    Test(archive, zstd_##name)                                                                     \
    {                                                                                              \
        check_with("zstd", "zst", (command_case){__VA_ARGS__});                                    \
    }                                                                                              \
    Test(archive, bzip2_##name)                                                                    \
    {                                                                                              \
        check_with("bzip2", "bz2", (command_case){__VA_ARGS__});                                   \
    }
#define GZIP(name, ...)                                                                            \
    Test(archive, name)                                                                            \
    {                                                                                              \
        check_with("gzip", "gz", (command_case){__VA_ARGS__});                                     \
    }

EACH(any_name,
     .run = "a='-a $(b); c'; $p <in >./\"$a\"; conllu-funchead -o \"$a.$s\" -- \"$a\";"
            "$p -dc <./\"$a.$s\"",
     .in = BEFORE, .out = AFTER)
EACH(in_place_and_on_threads,
     .run = BIG "$p <big >f.$s; conllu-funchead -j2 -o f.$s f.$s;"
                "conllu-funchead big | cmp - <($p -dc f.$s); conllu-funchead -r f.$s | cmp - big;"
                "$p -dc f.$s | sed -n 1,4p",
     .in = BEFORE, .out = AFTER)
EACH(empty, .run = "conllu-lift -o f.$s; test -s f.$s; conllu-lift f.$s")
EACH(cut_off,
     .run = "$p <in >whole; echo old >f; for n in 0 3 200 $(($(wc -c <whole) - 1)); do "
            "head -c $n whole >cut.$s; exits.sh 2 conllu-lift --on-error=pass -o f cut.$s "
            "2>&1 | grep -c \"^conllu-lift: cut.$s.*$p failed: .\"; done; cat f; ls -A | wc -l",
     .in = "@sample.conllu", .out = "1\n1\n1\n1\nold\n4\n")

GZIP(every_command_reads_it, .run = "gzip <in >'-a b.gz'; every-reader.sh '-a b.gz' | sort -u",
     .in = "@cases/clean.conllu", .out = "0 \n")
GZIP(every_command_sees_the_cut,
     .run = "gzip <in >f; truncate -s -4 f; every-reader.sh f | cut -d';' -f1 | sort -u",
     .in = "@cases/clean.conllu", .out = "2 the archive is cut off\n")
GZIP(a_model,
     .run = "conllu-train -q --epochs=1 -o m.gz in; gzip -dc m.gz >m; conllu-parse m in >plain;"
            "conllu-parse m.gz in | cmp - plain; cut -sf2 plain | xargs; truncate -s -4 m.gz;"
            "conllu-parse m.gz in",
     .in = BEFORE, .status = 2, .out = "v to a\n",
     .err = "conllu-parse: m.gz: cannot read: the archive is cut off; gzip failed: unexpected ...")
GZIP(trees_in_brackets,
     .run = "conllu-catena --format=bracket -o t.gz in; conllu-catena -r --format=bracket t.gz |"
            "cut -sf2,7 | xargs; conllu-incremental --grammar=t.gz -q in | grep -c .",
     .in = BEFORE, .out = "v 0 to 3 a 1\n1\n")
GZIP(the_cause_of_a_cut, .run = "gzip <in | head -c 20 >f; conllu-lift f", .in = BEFORE,
     .status = 2, .err = "conllu-lift: f: the archive is cut off; gzip failed: unexpected ...")
GZIP(joined_archives, .run = "gzip <in >a; cat a a >b; conllu-diff b <(cat in in); conllu-lift a",
     .in = BEFORE, .out = BEFORE)
GZIP(redirected, .run = "gzip <in >f.gz; conllu-lift <f.gz", .status = 2,
     .err = "conllu-lift: -:1: this is gzip data; pipe it through 'gzip -dc'\n")
GZIP(a_fault_stops_the_program,
     .run = "seq 900000 | gzip -1 >f; echo old >o.gz;"
            "conllu-lift -o o.gz f || cat o.gz",
     .out = "old\n",
     .err = "conllu-lift: f:1: plain text where CoNLL-U was expected: no tab in '1'\n")
GZIP(a_report, .run = "conllu-proj --summary --table=csv -o r.gz in; gzip -dc r.gz | cut -d, -f1,2",
     .in = BEFORE, .out = "file,sentences\nin,1\n")
GZIP(tar, .run = "tar cf - in | gzip >f.tgz; conllu-lift f.tgz", .in = BEFORE, .status = 2,
     .err = "conllu-lift: f.tgz:1: this is a tar archive; unpack it, and name the files in it\n")
GZIP(full_disk, .run = BIG "ln -s /dev/full f.gz; conllu-lift -o f.gz big", .in = BEFORE,
     .status = 2, .err = "conllu-lift: f.gz: cannot write: gzip failed: No space left on device\n")

CASE(archive, plain_text_under_the_name, .run = "cp in f.gz; conllu-lift f.gz", .in = BEFORE,
     .out = BEFORE);
CASE(archive, no_program_to_read,
     .run = "printf '\\037\\213 and so on' >a; echo old >f; PATH=/none \"$BUILD/bin/conllu-lift\" "
            "-o f a || echo $? $(cat f; ls -A)",
     .out = "2 old a f in\n",
     .err = "conllu-lift: a: cannot read: this file needs the program gzip, which is not installed "
            "or not in PATH\n");
CASE(archive, no_program_to_write,
     .run = "echo old >f.xz; PATH=/none \"$BUILD/bin/conllu-lift\" -o f.xz || echo $? $(cat f.xz; "
            "ls -A)",
     .out = "2 old f.xz in\n",
     .err = "conllu-lift: f.xz: cannot write: this file needs the program xz, which is not "
            "installed or not in PATH\n");
CASE(archive, the_program_dies,
     .run = BIG "printf '#!/bin/sh\\nexit 3\\n' >xz; chmod +x xz; echo old >f.xz;"
                "PATH=. \"$BUILD/bin/conllu-lift\" -o f.xz big || echo $? $(cat f.xz)",
     .in = BEFORE, .out = "2 old\n",
     .err = "conllu-lift: f.xz: cannot write: xz failed with status 3\n");
