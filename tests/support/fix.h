/* Shorthand for the tests of conllu-fix. */
#ifndef SUPPORT_FIX_H
#define SUPPORT_FIX_H

#include "support/command.h"

/* In these tests a row is typed with "," for a tab and ";" for a comma. */
#define TYPED "tr ',;' '\\t,' >a; "
#define SHOWN "tr '\\t,' ',;' <b"

/* The result is valid, and a second run has nothing to say or to change. */
#define FIXES(name, before, after)                                                                 \
    CASE(fix, name, .in = (before), .out = (after),                                                \
         .run =                                                                                    \
             TYPED "conllu-fix -q -o b a && conllu-check b && conllu-fix b | cmp - b && " SHOWN)
#define RUNS(name, options, ...)                                                                   \
    CASE(fix, name, .run = TYPED "conllu-fix " options " a >b || s=$?; " SHOWN "; exit ${s-0}",    \
         __VA_ARGS__)
#define REFUSES(name, options, text, message)                                                      \
    RUNS(name, options, .in = (text), .status = 2, .err = "conllu-fix: a:" message "\n")

#define TOP(text) "# sent_id = s\n# text = " text "\n"
#define WORD(id, form, head, deprel) #id "," form ",_,X,_,_," #head "," #deprel ",_,_\n"
#define NOTED(id, form, head, deprel, misc)                                                        \
#id "," form ",_,X,_,_," #head "," #deprel ",_," misc "\n"
#define ONE WORD(1, "a", 0, root)
#define TWO WORD(2, "b", 1, dep)
#define AB TOP("a b") ONE TWO "\n"
#define TOKEN(id, form, misc) id "," form ",_,_,_,_,_,_,_," misc "\n"
#define LAST(columns) TOP("a b") ONE "2,b," columns "\n\n"
#define TREE(h1, l1, h2, l2, h3, l3)                                                               \
    TOP("a b c") WORD(1, "a", h1, l1) WORD(2, "b", h2, l2) WORD(3, "c", h3, l3) "\n"
#define GRAPH(first, second)                                                                       \
    TOP("a b") "1,a,_,X,_,_,0,root," first ",_\n2,b,_,X,_,_,1,obj," second ",_\n\n"

#define SOUND_AND_WHOLE "fix-sound-and-whole.sh"

#endif
