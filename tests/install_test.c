/* What 'make install' gives a user. */
#include "support/command.h"

#define INSTALLED "make.sh install PREFIX=\"$PWD/p\"; export LD_LIBRARY_PATH=\"$PWD/p/lib\";"
#define WITH_SUBTYPES "= a/X/2/nsubj:pass v/X/0/root"
#define WITHOUT "= a/X/2/nsubj v/X/0/root"

CASE(install, the_example_in_the_page_works,
     .run = INSTALLED "install-example.sh ${CC:-cc} -std=c11;"
                      "./a.out; printf '1\\tx\\n' | ./a.out",
     .in = WITH_SUBTYPES, .out = WITHOUT, .status = 2,
     .err = "line 1: found 2 columns, expected 10\n");

Test(install, the_example_builds_as_cpp)
{
    require_program("c++");
    check_command(&(command_case){.run = INSTALLED "install-example.sh c++ -x c++; ./a.out",
                                  .in = WITH_SUBTYPES,
                                  .out = WITHOUT});
}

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
