/* conllu-parse warns of a column that the model was trained with and the input lacks. */
#include "support/command.h"

#define ADVICE "; tag the text like the training set, or train on what conllu-strip leaves"

CASE(parse, untagged_with_a_released_model,
     .run = "conllu-parse \"$DATA/parser/version-1.model\" | grep -c root",
     .in = "@cases/untagged.conllu", .out = "1\n",
     .err = "conllu-parse: -:3: warning: there is no LEMMA, UPOS, XPOS, FEATS, and the model seems "
            "to need UPOS" ADVICE " (sent_id 1)\n");

/* The arguments are the numbers of the columns that the training set lacks, and that the text does.
 */
#define QUIET(name, lacking)                                                                       \
    CASE(parse, name, .run = "parse-lacking.sh '" lacking "' '" lacking "'")
#define WARNS(name, in_training, in_text, cause)                                                   \
    CASE(parse, name, .run = "parse-lacking.sh '" in_training "' '" in_text "'",                   \
         .err = "conllu-parse: text" cause ADVICE "...")

QUIET(all_columns, "");
QUIET(trained_without_lemma, "3");
QUIET(trained_without_upos, "4");
QUIET(trained_without_xpos, "5");
QUIET(trained_without_feats, "6");
QUIET(trained_on_forms, "3456");
WARNS(untagged, "5", "3456",
      ":1: warning: there is no LEMMA, UPOS, XPOS, FEATS, and the model seems to need LEMMA, UPOS, "
      "FEATS");
WARNS(no_lemma, "", "3", ": warning: there is no LEMMA, and the model seems to need LEMMA");
WARNS(no_xpos, "", "5", ": warning: there is no XPOS, and the model seems to need XPOS");
WARNS(no_feats, "5", "56", ": warning: there is no XPOS, FEATS, and the model seems to need FEATS");
CASE(parse, other_tag_set,
     .run = "parse-lacking.sh '' ''; awk -F'\\t' -v OFS='\\t' 'NF { $4 = $5 } 1' text | "
            "conllu-parse model >out",
     .err = "conllu-parse: -: warning: UPOS has no UD tags, and the model needs them" ADVICE "\n");
