/* conllu-check and conllu-eval against the stored answers of the official validator and scorer.
 * testdata/verdicts/README.md says how those were obtained. */
#include "support/command.h"

#define COMPARE "bash \"$TOP/tests/verdicts/compare.sh\" "

CASE(verdicts, are_the_validators_at_both_levels, .run = COMPARE "verdicts");
CASE(verdicts, faults_have_the_validators_names, .run = COMPARE "names");
CASE(verdicts, every_check_has_a_file, .run = COMPARE "coverage");
CASE(verdicts, figures_are_the_scorers, .run = COMPARE "figures");

/* The manual names this difference. */
CASE(verdicts, a_nul_is_a_fault_only_here,
     .run = "cd \"$DATA/verdicts\" && grep nul-byte validator.tsv && "
            "conllu-check --level=1 differing/nul-byte.conllu",
     .status = 1, .out = "differing/nul-byte.conllu\tvalid\tvalid\t_\n",
     .err = "conllu-check: differing/nul-byte.conllu:3: nul-byte: a NUL byte: the file is damaged, "
            "or is not text (sent_id a)\n");
