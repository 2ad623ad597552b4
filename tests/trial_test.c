#include "support/command.h"

#define GO "go/VERB/0/root to/ADP/3/case Rome/PROPN/1/obl ./PUNCT/1/punct"
#define HEADER                                                                                     \
    "metric\tplain\tconverted\tdifference\tp_value\tlow\thigh\tverdict\tgold\tcorrect_plain\t"     \
    "correct_converted\n"
#define PERFECT(counts) "\t100.00\t100.00\t0.00\t1.0000\t0.00\t0.00\tno clear effect\t" counts "\n"
#define NO_EFFECT HEADER "UAS" PERFECT("3\t3\t3") "LAS" PERFECT("3\t3\t3") "CNC" PERFECT("2\t2\t2")

/* A parser that answers with its training set. */
#define PARROT " --train-cmd='cat >\"$MODEL\"' --parse-cmd='cat \"$MODEL\"'"

CASE(trial, names_with_spaces, .in = "= " GO, .out = NO_EFFECT,
     .run = "cp in 'a b'; cp in ./-c; trial-tidy.sh conllu-trial -j2 --seed 5 -- 'a b' -c");
CASE(trial, each_converter, .in = "= " GO, .out = NO_EFFECT, .run = "trial-converters.sh");
CASE(trial, pipeline, .in = "= a/X/3/x b/X/0/root c/X/2/y", .out = "LAS\t100.00\t100.00\n",
     .run = "conllu-trial --convert='conllu-lift | conllu-funchead|conllu-root' in in | "
            "grep LAS | cut -f1-3");
CASE(trial, undoes_in_the_opposite_order, .in = "= " GO,
     .run = "echo 'echo \"$*\" >>calls; cat' >c; conllu-trial -qo r" PARROT
            " --convert='sh c \"a|b\" | sh c 2' --convert='sh c 3' in in; cat calls",
     .out = "a|b\n2\n3\na|b\n2\n3\n3 -r\n2 -r\na|b -r\n");
CASE(trial, the_parser_sees_no_gold,
     .run = "conllu-trial -qo r" PARROT
            " --parse-cmd='cp \"$INPUT\" seen; cat \"$MODEL\"' in in; cat seen",
     .in = "# global.columns = ID HEAD FORM DEPS UPOS DEPREL\n# catena_inseparability = 1\n"
           "1\t0\ta\t0:root\tX\troot\n\n",
     .out = "# global.columns = ID HEAD FORM DEPS UPOS DEPREL\n1\t_\ta\t_\tX\t_\n\n");

CASE(trial, warns_of_a_conversion_that_does_nothing, .in = "= " GO, .out = NO_EFFECT,
     .run = "conllu-trial --conv=conllu-lift --verb" PARROT " in in",
     .err =
         "conllu-trial: warning: the conversion 'conllu-lift' changed nothing in the training set\n"
         "conllu-trial: 1 sentences to train on, 1 to test on\n");
CASE(trial, table, .in = "= " GO, .out = "metric,plain\nUAS,100.00\n",
     .run = "conllu-trial --table=csv" PARROT
            " in in | tr -d '\"\r' | cut -d, -f1,2 | sed -n 1,2p");
CASE(trial, the_verdict_needs_only_heads_and_labels, .run = "trial-bare-parser.sh",
     .out = "LAS\t100.00\t100.00\nLAS\t100.00\t100.00\nLAS\t100.00\t100.00\n");

/* Each voter's parser answers with its training set, of which the script c spoils a label. */
#define VOTE(options) "echo 'sed s/$1/$2/' >c; conllu-trial --vote" PARROT " " options LAS_ONLY
#define LAS_ONLY " in in | grep LAS | cut -f2,3"
CASE(trial, votes, .run = "conllu-trial --vote -j3 in in", .in = "= " GO, .out = NO_EFFECT);
CASE(trial, the_default_voters_in_order, .in = "= " GO,
     .run = "conllu-trial --vote -o r" PARROT
            " --train-cmd='tee \"$MODEL\" >>seen' in in; cat seen",
     .out = "= " GO "\n"
            "go/VERB/0/root to/ADP/1/obl Rome/PROPN/2/case^ ./PUNCT/1/punct\n"
            "./PUNCT/4/punct Rome/PROPN/4/obl to/ADP/2/case go/VERB/0/root\n"
            "go/VERB/0/root to/ADP/1/case Rome/PROPN/2/obl ./PUNCT/1/punct");
CASE(trial, seven_voters_and_their_seeds, .in = "= " GO,
     .run = "conllu-trial --vote=7 --seed=10 -qo r" PARROT
            " --train-cmd='cat >\"$MODEL\"; echo $SEED >>seeds' in in; paste -sd' ' seeds",
     .out = "10 10 10 10 11 12 13\n"); /* the plain parser is the fifth voter too */
CASE(trial, heldout_is_converted, .in = "= " GO,
     .run = "conllu-trial --convert=conllu-mirror --heldout=\"$DATA/wall.conllu\" -o r" PARROT
            " --train-cmd='cat >\"$MODEL\"; sed 1q \"$HELDOUT\" >>seen' in in; cut -f2 seen",
     .out = "She\nwall\n");
CASE(trial, the_plain_parser_joins_two_voters, .in = "= " GO, .out = "100.00\t100.00\n",
     .run = VOTE("--convert='sh c obl obj' --convert='sh c case mark'"));
CASE(trial, but_not_three, .in = "= " GO, .out = "100.00\t66.67\n",
     .run = VOTE("--convert='sh c obl obj' --convert='sh c obl nmod' --convert='sh c case mark'"));
CASE(trial, arms_run_side_by_side_with_jobs, .in = "= " GO, .out = NO_EFFECT,
     .run = "mkfifo meet; timeout 100 conllu-trial -j2" PARROT
            " --train-cmd='cat >\"$MODEL\"; case "
            "$MODEL in */plain*) cat meet ;; *) echo >meet ;; esac' in in");
CASE(trial, other_parsers_take_turns_without_jobs, .in = "= " GO, .out = NO_EFFECT,
     .run = "conllu-trial" PARROT
            " --train-cmd='mkdir lock && cat >\"$MODEL\" && sleep 0.2 && rmdir lock' in in");

/* Scores on 20 copies of the input. The script c spoils one label. */
#define SPOILT(options)                                                                            \
    "for i in $(seq 20); do cat in; done >gold; echo 'sed s/obl/obj/' >c; conllu-trial" PARROT     \
    " " options " gold gold | cut -f1-4,8 | sed 1,2d"
CASE(trial, reports_a_loss, .run = SPOILT("--convert='sh c'"), .in = "= " GO,
     .out = "LAS\t100.00\t66.67\t-33.33\thurts\nCNC\t100.00\t50.00\t-50.00\thurts\n"
            "label:obl\t100.00\t0.00\t-100.00\thurts\n");
CASE(trial, reports_a_gain_with_punctuation,
     .run = SPOILT("--punct --parse-cmd='sed \"s/3\\(.\\)case/3\\1mark/\" \"$MODEL\"'"),
     .in = "= " GO,
     .out = "LAS\t75.00\t100.00\t25.00\thelps\nCNC\t100.00\t100.00\t0.00\tno clear effect\n"
            "label:case\t0.00\t100.00\t100.00\thelps\n");

#define FAILS(name, options, message)                                                              \
    CASE(trial, name, .in = "= " GO, .err = (message), .run = "trial-fails.sh " options)

FAILS(converter_fails, "--convert='false | conllu-lift' in in",
      "conllu-trial: converting the train set failed with status 1: false\n");
FAILS(
    training_fails, "--train-cmd='echo why >&2; exit 7' in in",
    "why\nconllu-trial: training on the plain trees failed with status 7: echo why >&2; exit 7\n");
FAILS(parsing_fails, "--parse-cmd=false in in",
      "conllu-trial: parsing with the plain model failed with status 1: false\n");
FAILS(
    parser_loses_text, "--parse-cmd=true in in",
    "conllu-merge: plain.test:1: the sentence that starts with 'go' is missing from -; "
    "--on-error=pass goes on past it\n"
    "conllu-trial: merging the plain parse failed with status 2: conllu-merge --into=plain.test\n");
FAILS(missing_file, "in gone", "conllu-trial: gone: cannot read: No such file or directory\n");
FAILS(empty_file, "in /dev/null", "conllu-trial: /dev/null: there are no sentences\n");
CASE(trial, needs_trees_to_train_on, .run = "conllu-trial -q in in", .in = "= a/X/_/_", .status = 2,
     .err = "conllu-trial: in: there are no trees to train on (HEAD is _)\n");
CASE(trial, needs_gold_trees, .run = "conllu-trial -q $DATA/wall.conllu in", .in = "= a/X/_/_",
     .status = 2, .err = "conllu-trial: in: there are no trees to score against (HEAD is _)\n");
FAILS(one_file, "in", "conllu-trial: give two files, TRAIN and TEST; see 'conllu-trial --help'\n");
FAILS(unknown_option, "--what in in", "conllu-trial: unknown or ambiguous option '--what'; ...");
FAILS(missing_value, "in in --convert", "conllu-trial: --convert needs a value; ...");
FAILS(bad_seed, "--seed=x in in", "conllu-trial: --seed takes a whole number ...");
FAILS(one_voter, "--vote --convert=conllu-lift in in",
      "conllu-trial: --vote needs --convert twice or more, or not at all; ...");
FAILS(open_quote, "--convert=\"a '\" in in", "conllu-trial: --convert has an empty command ...");
FAILS(unwritable_output, "-o no/r in in",
      "conllu-trial: no/r: cannot write: No such file or directory\n");

CASE(trial, closed_output, .in = "= " GO, .run = "conllu-trial in in 1<in", .status = 2,
     .err = "conllu-trial: standard output: cannot write: Bad file descriptor\n");
CASE(trial, cleans_up_when_killed, .in = "= " GO, .status = 143,
     .run = "exec trial-tidy.sh sh -c 'export TRIAL=$$; exec conllu-trial --train-cmd=\"kill "
            "\\$TRIAL\" in in' 2>said");
CASE(trial, finds_its_commands_through_a_link, .in = "= " GO, .out = NO_EFFECT,
     .run = "ln -s \"$(command -v conllu-trial)\" t; PATH=${PATH#*:} ./t in - <in");
CASE(trial, common_options, .in = "= caf\xe9/X/0/root\nloop/X/1/root", .status = 1, .out = "4\n",
     .run = "conllu-trial -qv --encoding=latin1 --on-error=pass -or in in 2>e || s=$?; "
            "grep -c . r; tail -n 1 e >&2; exit ${s-0}",
     .err = "conllu-trial: 1 sentences to train on, 1 to test on\n");
CASE(trial, version, .run = "conllu-trial --version",
     .out = "conllu-trial (conllu-filters) " CONLLU_VERSION "\n");
