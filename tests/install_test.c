/* What 'make install' gives a user. */
#include "support/command.h"

#define INSTALLED "make.sh install PREFIX=\"$PWD/p\";"
#define WITH_SUBTYPES "= a/X/2/nsubj:pass v/X/0/root"
#define WITHOUT "= a/X/2/nsubj v/X/0/root"

CASE(install, the_example_in_the_page_works,
     .run = INSTALLED "install-example.sh ${CC:-cc} -std=c11;"
                      "./a.out; printf '1\\tx\\n' | ./a.out",
     .in = WITH_SUBTYPES, .out = WITHOUT, .status = 2,
     .err = "line 1: found 2 columns, expected 10\n");

CASE(
    install, an_outsider_can_reorder_words_and_drop_ranges,
    .run = INSTALLED "cp \"$TOP/tests/outsider/rotate.c\" example.c;"
                     "install-example.sh ${CC:-cc} -std=c11; ./a.out",
    .in =
        "# text = au lit\n1-2\tau\t_\t_\t_\t_\t_\t_\t_\t_\n"
        "1\tà\t_\t_\t_\t_\t3\tcase\t3:case\t_\n1.1\te\t_\t_\t_\t_\t_\t_\t3:x\t_\n"
        "2\tle\t_\t_\t_\t_\t1\tdet\t1:det|1.1:y|3:z\t_\n3\tlit\t_\t_\t_\t_\t0\troot\t0:root\t_\n\n",
    .out = "# text = au lit\n1\tle\t_\t_\t_\t_\t3\tdet\t2:z|3:det|3.1:y\t_\n"
           "2\tlit\t_\t_\t_\t_\t0\troot\t0:root\t_\n3\tà\t_\t_\t_\t_\t2\tcase\t2:case\t_\n"
           "3.1\te\t_\t_\t_\t_\t_\t_\t2:x\t_\n\n");

/* Each row of `in` is a folder and a header that a file there includes. */
CASE(install, lint_keeps_private_headers_from_the_algorithms,
     .run = "mkdir libconllu; (cd libconllu; touch conllu.h internal.h sentence.h);"
            "while read -r folder header; do rm -rf filters; mkdir -p filters/$folder;"
            "echo \"#include \\\"$header\\\"\" >filters/$folder/a.c;"
            "sh \"$TOP/.make/layers.sh\" 2>/dev/null && echo yes || echo no; done <in | xargs",
     .in = "algorithms/tree conllu.h\nalgorithms/tree internal.h\nbase internal.h\n"
           "algorithms/tree algorithms/repair/draft.h\ncommands/fix internal.h\n"
           "algorithms/repair internal.h\ndriver internal.h\ndriver sentence.h\n",
     .out = "yes no no no no yes yes no\n");

Test(install, the_example_builds_as_cpp)
{
    require_program("c++");
    check_command(&(command_case){.run = INSTALLED "install-example.sh c++ -x c++; ./a.out",
                                  .in = WITH_SUBTYPES,
                                  .out = WITHOUT});
}

CASE(install, the_make_commands_of_the_readme_work, .run = "install-readme.sh",
     .out = "identical\ntests/run --timeout\nidentical\n"
            "conda/bin/conllu-funchead\nroot/usr/local/bin/conllu-funchead\n");

CASE(install, uninstall_leaves_nothing, .run = "install-and-uninstall.sh",
     .out = "usr:\nbin\ninclude\nlib\nshare\n\n"
            "usr/lib:\nlibconllu.a\nlibconllu.so\nlibconllu.so.1\nlibconllu.so." CONLLU_VERSION
            "\npkgconfig\n\n"
            "usr/share:\nbash-completion\nconllu-filters\nman\nzsh\nlibdir=/usr/lib\n.\n./usr\n");

Test(install, bash_completes_options_and_choices)
{
    require_program("bash");
    check_command(
        &(command_case){.run = INSTALLED "bash in",
                        .in = ". p/share/bash-completion/completions/conllu-proj\n"
                              "try() { COMP_WORDS=(conllu-proj \"$@\") COMP_CWORD=$#; "
                              "_conllu_proj; echo \"${COMPREPLY[*]}\"; }\n"
                              "try --o; try --keep = n; try --on-error =; try --summary tr\n",
                        .out = "--output= --on-error=\nnonprojective\nstop pass drop\n\n"});
}

CASE(install, bash_completes_the_values_of_lists, .run = INSTALLED "bash in",
     .in = "try() { . p/share/bash-completion/completions/conllu-$1; COMP_WORDS=(\"$@\") "
           "COMP_CWORD=$(($# - 1)); _conllu_$1; echo \"${COMPREPLY[*]}\"; }\n"
           "try merge --take = HEAD,DE; try stats --by = F; try strip --columns = X\n"
           "try select --layout = co; try check --level =; try text --format = t\n"
           "try fix --only = root,c; try fix --skip = s\n"
           "try train --vote =; try train --convert = conllu-m; try draw --rows = FORM,M\n"
           "try stats --table = j; try select --do; try incremental --f; try parse --a\n",
     .out = "HEAD,DEPREL HEAD,DEPS\nFORM FEATS\nXPOS\ncorenlp conll2009\n1 2\ntext tokens\n"
            "root,columns root,cycles root,comments\nsent_id spacing\n"
            "3 5 7\nconllu-mirror\nFORM,MISC\njson\n--documents\n--feats --format=\n--agreement\n");

Test(install, zsh_is_given_options_and_choices)
{
    require_program("zsh");
    check_command(&(command_case){
        .run = INSTALLED "zsh -f in | grep -e ^--keep -e ^-j",
        .in = "_arguments() { print -rl -- $@ }\nfor file in p/share/zsh/site-functions/*; . $file "
              ">/dev/null\n"
              ". p/share/zsh/site-functions/_conllu-proj\n",
        .out = "--keep=[print those sentences, untouched]:keep:(projective nonprojective)\n"
               "-j+[use at most N threads (default\\: one a CPU)]:jobs: \n"});
}

/* setup-without.sh runs .make/setup.sh where a header is missing and there is no root. */
CASE(install, the_demo_does_not_ask_for_criterion,
     .run = "setup-without.sh criterion demo install");
CASE(install, the_tests_ask_for_criterion, .run = "setup-without.sh criterion demo test",
     .status = 1,
     .err = "Some packages are missing. Install them like this, then run make again:\n"
            "  apt-get install libcriterion-dev (as root)\n"
            "Only the tests need Criterion: 'make setup demo' and 'make install' work without it.\n"
            "If you cannot install a package of it, see https://github.com/Snaipe/Criterion.\n");
CASE(install, without_root_there_is_conda, .run = "setup-without.sh utf8proc demo", .status = 1,
     .err = "Some packages are missing. Install them like this, then run make again:\n"
            "  apt-get install libutf8proc-dev (as root)\n"
            "Or without root, in an active conda environment:\n"
            "  conda install -c conda-forge pkg-config libutf8proc libiconv\n");

CASE(install, a_short_line_for_each_file,
     .run = "unset MAKEFLAGS; for flag in V=0 V=1 -s; do rm -rf b; make --no-print-directory -C "
            "\"$TOP\" "
            "$flag BUILD=\"$PWD/b\" \"$PWD/b/obj/libconllu/allocate.o\" | sed 's/.* -c -o "
            ".*/whole/'; done",
     .out = "compile libconllu/allocate.c\nwhole\n");
