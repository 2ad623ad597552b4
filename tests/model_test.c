/* Models that are folders: conllu-train with --convert, --vote or --train-cmd, and conllu-parse. */
#include "support/command.h"

#define GO "go/VERB/0/root to/ADP/3/case Rome/PROPN/1/obl ./PUNCT/1/punct"
#define BLIND_GO "go/VERB/_/_ to/ADP/_/_ Rome/PROPN/_/_ ./PUNCT/_/_"
#define STORED " \"$DATA/parser/voters-1\""
#define WALL " \"$DATA/wall.conllu\""
#define COPY "cp -R" STORED " m; "

/* A parser that answers with its training set. */
#define TRAIN_PARROT "conllu-train --train-cmd='cat >\"$MODEL\"'"
#define PARSE_PARROT "conllu-parse --parse-cmd='cat \"$MODEL\"'"

#define BY_HAND(name, arguments)                                                                   \
    CASE(model, name, .run = "model-by-hand.sh " arguments, .out = "7\n8\n")
#define ALONE(name, conversion) BY_HAND(name, "--convert='" conversion "' '1:" conversion "'")
#define THREE "'1:conllu-funchead --surface' 1:conllu-mirror 1:conllu-funchead"
#define FIVE THREE " '2:conllu-funchead --surface | conllu-mirror' 1:"
#define SEVEN                                                                                      \
    FIVE " '3:conllu-funchead --surface --targets=+*:cc,*:det' '4:conllu-funchead | "              \
         "conllu-mirror'"

ALONE(function_heads_as_by_hand, "conllu-funchead");
ALONE(surface_heads_as_by_hand, "conllu-funchead --targets=+*:det --surface");
ALONE(paper_heads_as_by_hand, "conllu-funchead --paper");
ALONE(lift_as_by_hand, "conllu-lift");
ALONE(root_as_by_hand, "conllu-root");
ALONE(mirror_as_by_hand, "conllu-mirror");
ALONE(a_stack_as_by_hand,
      "conllu-funchead --surface | conllu-lift --no-index|conllu-root --first --form ROOT");
BY_HAND(three_voters_as_by_hand, "--vote " THREE);
BY_HAND(five_voters_as_by_hand, "--vote=5 " FIVE);
BY_HAND(seven_voters_as_by_hand, "--vote=7 " SEVEN);

CASE(model, a_stored_one_parses_as_ever, .in = "@parser/voters-1.conllu",
     .run = "conllu-strip --tree | sed 's/\tVotes=...$/\t_/; s/|Votes=...$//' | conllu-parse "
            "--agreement" STORED,
     .out = "@parser/voters-1.conllu");
CASE(model, the_recipe, .in = "= " GO,
     .run = TRAIN_PARROT " -v --vote --convert=\"conllu-root  --form='a;b'|conllu-mirror\" "
                         "--convert=conllu-lift -o m in; cat m/recipe; ls m/*/*",
     .out =
         "conllu-filters model 1\nparser other\nvoter 1 conllu-root  --form='a;b' | conllu-mirror\n"
         "voter 2 conllu-lift\nvoter 3 none\nm/1/model\nm/2/model\nm/3/model\n",
     .err =
         "conllu-train: warning: the conversion 'conllu-lift' changed nothing in the training set\n"
         "conllu-train: 1 sentences, 3 voters\n");
CASE(model, a_parser_that_gives_no_heads_is_trouble, .in = "= " GO, .status = 2,
     .run = TRAIN_PARROT " -o m in; conllu-parse -q --parse-cmd=cat m in",
     .err = "conllu-parse: --parse-cmd gave no word a head: cat\n");
CASE(model, mirrored_text, .in = "@demo.conllu",
     .run = "conllu-mirror | conllu-parse" STORED " >out",
     .err = "conllu-parse: -:1: warning: the words are mirrored; this model takes unconverted text "
            "(sent_id demo-1)\n");
CASE(model, a_command_in_double_quotes, .in = "= " GO, .status = 2,
     .run = "conllu-train --train-cmd=\"false ${MODEL-}\" -o m in",
     .err = "conllu-train: training on the voter1 trees failed with status 1: false ; it has no "
            "$MODEL, so put it in single quotes\n");
CASE(model, the_size_of_a_vote_as_an_operand, .run = "conllu-train --vote 5 -o m in", .status = 2,
     .err = "conllu-train: there is no file '5'; for that many voters, write --vote=5; ...");
CASE(model, a_training_set_that_has_function_heads_already, .in = "= " GO,
     .run = "for i in {1..60}; do conllu-funchead in; done >t; " TRAIN_PARROT
            " -o plain t; " TRAIN_PARROT " --convert='conllu-funchead | conllu-mirror' -o m t",
     .err = "conllu-train: warning: most case words are heads already, so the model's trees will "
            "not be UD's; give the unconverted treebank\n");
CASE(model, works_where_it_is_moved, .in = "= " GO, .out = "= " GO "\n" GO,
     .run = "conllu-train --vote -o a in; " TRAIN_PARROT
            " --vote -o b/ in; mkdir 'x $(y)'; mv a b 'x $(y)'; "
            "conllu-strip --tree in | conllu-parse x*/a; conllu-strip --tree in | "
            "conllu-parse --parse-cmd='cd /; cat \"$MODEL\"' x*/b");
CASE(model, descriptors_that_it_does_not_need_may_be_closed, .in = "= " GO, .out = "= " GO,
     .run = TRAIN_PARROT " --vote -o m in <&- >&-; " PARSE_PARROT " -o out m in <&- >&-; cat out");
CASE(model, answers_at_once, .in = "= " BLIND_GO, .out = "1\n",
     .run = "answers-at-once.sh root conllu-parse -q" STORED);
CASE(model, needs_no_other_program_and_no_temporary_file, .in = "= " BLIND_GO, .out = "1\n",
     .run = "cp \"$BUILD/bin/conllu-parse\" p; PATH=/gone TMPDIR=/gone ./p -q" STORED
            " | grep -c root");
CASE(model, each_voter_is_scored_on_heldout_trees, .in = "= " GO,
     .run = "conllu-train -q --vote --epochs=1 --heldout=in -o m in 2>&1 | cut -d' ' -f1-5",
     .out = "conllu-train: voter1: epoch 1: held-out\nconllu-train: voter2: epoch 1: held-out\n"
            "conllu-train: voter3: epoch 1: held-out\n");
CASE(model, what_another_parser_gets, .in = "= " GO,
     .run = "conllu-train --vote=5 --seed=7 -j1 -o m --heldout" WALL
            " --train-cmd='cmp - \"$INPUT\" && "
            "echo $SEED $JOBS $(cut -f2 \"$HELDOUT\" | sed 1q) >\"$MODEL.x\"' in; cat m/*/*",
     .out = "7 1 She\n7 1 wall\n7 1 She\n8 1 wall\n7 1 She\n");
CASE(model, voters_train_side_by_side, .in = "= " GO,
     .run =
         "mkfifo meet; timeout 100 conllu-train --vote -j2 -o m --train-cmd='cat >\"$MODEL\"; case "
         "$MODEL in */1/model) cat meet ;; */2/model) echo met >meet ;; esac' in; ls m",
     .out = "1\n2\n3\nrecipe\n");

/* The text's own tree is never seen, and of all that told of it only DEPS stays. */
#define OLD_TREE                                                                                   \
    "# catena_inseparability = 1\n# sent_id = "                                                    \
    "s\n1\ta\t_\tX\t_\t_\t9\tx^\t0:old\tA=b\n1.1\te\t_\t_\t_\t_\t_\t_\t1:x\t_\n\n"
#define NEW_TREE                                                                                   \
    "# sent_id = s\n1\ta\t_\tX\t_\t_\t0\troot\t0:old\tA=b\n1.1\te\t_\t_\t_\t_\t_\t_\t1:x\t_\n\n"
CASE(model, only_the_tree_changes, .in = OLD_TREE,
     .out = NEW_TREE NEW_TREE NEW_TREE "1\ta\t_\t_\t_\n",
     .run = "conllu-parse -q \"$DATA/parser/version-1.model\" in; conllu-parse -q" STORED
            " in; " TRAIN_PARROT " -o m" WALL
            "; conllu-parse -q --parse-cmd='tee seen | sed s/_/0/4' m in; "
            "grep -v -e sent_id -e '^$' seen | cut -f1,2,7-9");

CASE(model, other_columns_stay_as_they_are,
     .in = "# global.columns = ID HEAD FORM DEPS UPOS DEPREL\n1\t1\ta\t0:old\tX\tx\n\n",
     .run = "conllu-parse -q" STORED " in | tee ours; " TRAIN_PARROT
            " --vote -o m <<<$'1\\ta\\t_\\tX\\t_\\t_\\t0\\troot\\t_\\t_\\n' -q; " PARSE_PARROT
            " m in | cmp - ours",
     .out = "# global.columns = ID HEAD FORM DEPS UPOS DEPREL\n1\t0\ta\t0:old\tX\troot\n\n");
CASE(model, another_parser_gets_ten_columns_of_any_layout, .in = "a\tX\t2\tx\nb\tY\t0\troot\n\n",
     .run = TRAIN_PARROT
     " --layout=malt --convert=conllu-mirror -o m in; sed s/2/0/ in | " PARSE_PARROT
     " --layout=malt m",
     .out = "a\tX\t2\tx\nb\tY\t0\troot\n\n");

CASE(model, text_with_a_dummy_root_is_named, .in = "= " GO, .status = 2,
     .run = "conllu-root in >text; conllu-parse -o out" STORED " text; "
            "conllu-train --convert=conllu-root -o m in; conllu-parse m text",
     .err = "conllu-parse: text:1: warning: the dummy root is parsed as a word; this model takes "
            "unconverted text\n"
            "conllu-parse: text:1: the words do not come back from voter 1; give the text "
            "unconverted, with no dummy root\n");

/* Other parsers. The model is a vote that has learnt the input by heart. */
#define OTHER(command)                                                                             \
    TRAIN_PARROT " --vote -o m in; conllu-strip --tree in >blind; trial-tidy.sh conllu-parse "     \
                 "--parse-cmd='" command "' m blind"
CASE(model, a_parser_that_drops_columns, .in = "@sample.conllu", .out = "",
     .run = OTHER("grep -v -e ^# -e \"^[0-9]*[-.]\" \"$MODEL\" | "
                  "awk -F\"\\t\" -v OFS=\"\\t\" \"NF { \\$3 = \\$4 = \\$6 = \\$9 = \\$10 = "
                  "\\\"_\\\" } 1\"") " >parsed; conllu-strip --enhanced in | cmp - parsed");
CASE(model, a_parser_that_cuts_sentences, .in = "= a/X/0/root b/X/1/obj",
     .run = TRAIN_PARROT " --convert=conllu-mirror -o m in; conllu-parse m in --parse-cmd='printf "
                         "\"1\\t%s\\t_\\t_\\t_\\t_\\t0\\tROOT\\t_\\t_\\n\\n\" b a'",
     .out = "= a/X/2/dep b/X/0/root",
     .err = "conllu-parse: voter1.test:1: warning: heads had to change in 1 sentence, to leave one "
            "tree with one root; this is the first\n");
CASE(model, a_parser_that_fails, .in = "= " GO, .status = 2,
     .run = OTHER("cat \"$MODEL\"; case $MODEL in */2/model) echo why >&2; exit 7; esac"),
     .err = "why\nconllu-parse: parsing with the voter2 model failed with status 7: cat ...");
CASE(model, a_parser_that_loses_words, .in = "= " GO, .status = 2, .run = OTHER("true"),
     .err = "conllu-merge: voter1.test:1: the sentence that starts with 'go' is missing from -; "
            "--on-error=pass goes on past it\n"
            "conllu-parse: merging the voter1 parse failed with status 2: conllu-merge ...");
CASE(
    model, agreement_of_other_parsers, .in = "= " GO, .out = "_\n_\nVotes=2/3\n_\n\n",
    .run = OTHER(
        "case $MODEL in */2/model) sed s/obl/obj/ \"$MODEL\" ;; *) cat \"$MODEL\"; esac") " --"
                                                                                          "agreemen"
                                                                                          "t | cut "
                                                                                          "-f10");
CASE(model, function_heads_cannot_be_undone_without_tags, .in = "= " GO,
     .run = TRAIN_PARROT " --vote -o m in; conllu-strip --columns=UPOS in >bare; " PARSE_PARROT
                         " -o out m bare",
     .err = "conllu-parse: bare:1: warning: there is no LEMMA, UPOS, XPOS, FEATS, and the model "
            "seems to need UPOS; ...");
CASE(model, another_parser_never_sees_a_malformed_sentence, .in = "= " GO, .status = 1,
     .run = TRAIN_PARROT " --vote -o m in; printf '1\\tcaf\\xe9\\n\\n' >bad; " PARSE_PARROT
                         " --on-error=pass --encoding=latin1 m bad in | cut -f2,7",
     .out = "caf\xc3\xa9\n\ngo\t0\nto\t3\nRome\t1\n.\t1\n\n",
     .err = "conllu-parse: bad:1: found 2 columns...");
CASE(model, a_killed_parse_cleans_up, .in = "= " GO, .status = 143,
     .run = TRAIN_PARROT " -o m in; exec trial-tidy.sh sh -c 'export RUN=$$; exec conllu-parse "
                         "--parse-cmd=\"kill \\$RUN; sleep 100\" m in' 2>said");

/* What is refused before any output. */
#define REFUSES(name, script, message)                                                             \
    CASE(model, name, .in = "= " GO, .run = (script), .status = 2, .err = (message))
#define DAMAGED(name, damage, message)                                                             \
    REFUSES(name, COPY damage "; conllu-parse m", "conllu-parse: " message "\n")
#define EDIT(expression) "sed '" expression "' m/recipe >r; mv r m/recipe"
REFUSES(needless_parse_command, COPY PARSE_PARROT " m",
        "conllu-parse: 'm' is a model of the built-in parser, and takes no --parse-cmd; ...");
REFUSES(
    missing_parse_command, TRAIN_PARROT " -o m in; conllu-parse m in",
    "conllu-parse: 'm' is a model of another parser; say how to run that with --parse-cmd; ...");
REFUSES(agreement_of_one, "conllu-parse --agreement \"$DATA/parser/version-1.model\"",
        "conllu-parse: --agreement needs a model from 'conllu-train --vote'; ...");
DAMAGED(missing_voter, "rm -r m/2", "m/2/model: voter 2 is missing, or is no regular file");
DAMAGED(recipe_lost_a_voter, EDIT("$d"), "m/3/model: voter 3 is missing from the recipe");
DAMAGED(recipe_cut_off, "head -c 70" STORED "/recipe >m/recipe",
        "m/recipe:3: the recipe is cut off");
DAMAGED(empty_recipe, ": >m/recipe", "m/recipe:1: not the recipe of a model from conllu-train");
DAMAGED(newer_recipe, EDIT("1s/1/2/"),
        "m/recipe:1: the model has format 2, and needs a newer conllu-parse");
DAMAGED(unknown_parser, EDIT("2s/built-in/sh/"),
        "m/recipe:2: the recipe is damaged: 'parser built-in' or 'parser other' belongs here");
DAMAGED(voters_out_of_order, EDIT("4d"),
        "m/recipe:4: the recipe is damaged: 'voter 2 CONVERSION' belongs here");
DAMAGED(voter_is_a_pipe, "rm m/3/model; mkfifo m/3/model",
        "m/3/model: voter 3 is missing, or is no regular file");
DAMAGED(voter_links_to_a_device, "ln -sf /dev/zero m/1/model",
        "m/1/model: voter 1 is missing, or is no regular file");
DAMAGED(recipe_links_to_another_file, "ln -sf ../in m/recipe",
        "m/recipe:1: not the recipe of a model from conllu-train");
DAMAGED(recipe_links_to_itself, "ln -sf recipe m/recipe",
        "m: not a model from conllu-train: the folder has no file 'recipe'");
REFUSES(voter_links_to_another_file, COPY "ln -sf ../../in m/2/model; conllu-parse m",
        "conllu-parse: m/2/model: not a model from conllu-train; ...");
CASE(model, may_be_made_of_links, .in = "= " BLIND_GO, .out = "1\n",
     .run = "mkdir m; ln -s" STORED "/* m; conllu-parse -q m | grep -c root");

#define SHELL "a model holds no command for the shell, but there is "
#define OPTION(word, name)                                                                         \
    "'" word "' is no option that defines the conversion of " name ", or lacks its value\n"
#define PROGRAM(name)                                                                              \
    "a model can remember conllu-funchead, conllu-lift, conllu-root and conllu-mirror, but not "   \
    "'" name "'\n"
CASE(model, a_recipe_runs_nothing, .run = "model-hostile.sh",
     .in = "conllu-mirror; touch ran\nconllu-root --form=$(touch ran)\nconllu-root --form=\"`touch "
           "ran`\"\n"
           "conllu-lift >ran\nconllu-lift && touch ran\nconllu-lift -o ran\nconllu-lift --out=ran\n"
           "conllu-lift in\nconllu-lift -- in\nconllu-lift -r\nconllu-root --form\nconllu-lift "
           "--help\n"
           "conllu-lift | touch ran\n./conllu-lift\nconllu-catena\nconllu-root --form='\n"
           "conllu-funchead --paper --surface\n",
     .out = SHELL
     "'; touch ran'\n" SHELL "'$(touch ran)'\n" SHELL "'`touch ran`\"'\n" SHELL "'>ran'\n" SHELL
     "'&& touch ran'\n" OPTION("-o", "conllu-lift") OPTION("--out=ran", "conllu-lift")
         OPTION("in", "conllu-lift") OPTION("--", "conllu-lift") OPTION("-r", "conllu-lift")
             OPTION("--form", "conllu-root") OPTION("--help", "conllu-lift") PROGRAM("touch")
                 PROGRAM("./conllu-lift") PROGRAM(
                     "conllu-catena") "--convert has an empty command or an open quote\n--paper "
                                      "and --surface are different schemes; give one\n");

REFUSES(four_voters, "conllu-train --vote=4 -o m",
        "conllu-train: --vote takes 3, 5 or 7, not '4'; ...");
REFUSES(usual_and_given_voters,
        "conllu-train --vote=3 --convert=conllu-lift --convert=conllu-root -o m",
        "conllu-train: --vote=N takes the usual voters; with --convert, give --vote alone; ...");
REFUSES(epochs_of_another_parser, TRAIN_PARROT " --epochs=2 -o m",
        "conllu-train: --epochs and --beam are for the built-in parser, and cannot go with "
        "--train-cmd; ...");
REFUSES(a_folder_needs_a_name, "conllu-train --vote",
        "conllu-train: this model is a folder; name it with -o; ...");

/* The place at -o. */
#define NOT_REPLACED ", so it is not replaced; give -o another name\n"
#define STRANGERS "conllu-train: m: this folder holds other files than a model's" NOT_REPLACED
#define SPARES(name, setup, message)                                                               \
    CASE(model, name, .in = "= " GO, .err = (message),                                             \
         .run = "mkdir d; cd d; " setup "; cp -RP . ../old; exits.sh 2 conllu-train --vote -o m "  \
                "../in; diff -r --no-dereference . ../old")
SPARES(spares_a_treebank, "cp ../in m", "conllu-train: m: this is not a model" NOT_REPLACED);
SPARES(spares_a_strangers_folder, "mkdir m; echo thesis >m/1", STRANGERS);
SPARES(spares_a_strangers_recipe, "mkdir m m/1; echo soup >m/recipe", STRANGERS);
SPARES(spares_what_was_put_in_a_model, COPY "echo notes >m/2024", STRANGERS);
SPARES(spares_a_link_to_nothing, "ln -s gone m",
       "conllu-train: m: cannot write: No such file or directory\n");
CASE(model, replaces_a_model_or_what_is_empty, .in = "= " GO, .out = "5\n",
     .run = COPY
     "mkdir e; : >f; conllu-train -o p in; cp -R m linked; ln -s linked l; for o in m e f p l; "
     "do " TRAIN_PARROT
     " -o $o in; done; ls -d .c* ./*/2 2>said || ls {m,e,f,p,linked}/1/model | grep -c .");
CASE(model, replacing_follows_no_link_in_the_old_model, .in = "= " GO, .out = "model\n",
     .run = COPY "mv m/2 own; ln -s ../own m/2; " TRAIN_PARROT " -o m in; ls own");
CASE(model, is_kept_if_its_place_was_taken_meanwhile, .in = "= " GO, .out = "mine\n1\nrecipe\n",
     .run = "exits.sh 2 conllu-train --train-cmd='cat >\"$MODEL\"; echo mine >m' -o m in 2>said; "
            "cat m; "
            "ls \"$(sed -n 's/.*the new model is left in //p' said)\"");

#define KEEPS(name, options, message)                                                              \
    REFUSES(name, "model-kept.sh conllu-train --vote -o d/m " options, message)
KEEPS(training_fails,
      "--train-cmd='cat >\"$MODEL\"; case $MODEL in */3/model) echo why >&2; exit 7; esac' in",
      "why\nconllu-train: training on the voter3 trees failed with status 7: cat ...");
KEEPS(training_writes_nothing, "--train-cmd=true in",
      "conllu-train: --train-cmd wrote nothing at $MODEL for voter 1\n");
KEEPS(nothing_to_train_on, "/dev/null", "conllu-train: /dev/null: there are no sentences\n");
CASE(model, a_killed_training_leaves_the_old_model, .in = "= " GO, .status = 143,
     .run = "exec model-kept.sh sh -c 'export RUN=$$; exec conllu-train --vote -o d/m "
            "--train-cmd=\"kill \\$RUN; sleep 100\" in' 2>said");
CASE(model, even_with_sigkill, .in = "= " GO,
     .run = COPY "exits.sh 137 conllu-train --vote -o m --train-cmd='cat >\"$MODEL\"; kill -9 "
                 "$PPID' in 2>said; diff -r m" STORED);
