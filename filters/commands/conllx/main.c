/* conllu-conllx: write CoNLL-X for an older parser, and put its trees back. */
#include "algorithms/merging/merge.h"
#include "commands/conllx/conllx.h"
#include "driver/follower.h"

enum { ONCE_SWAPPED };

typedef struct {
    const char *original;
    follower *parsed;
} bridge;

static const cli_option options[] = {
    {"into", "FILE", "with -r: the original, which gets HEAD and DEPREL",
     OPTION_TEXT(bridge, original)},
    {0},
};

static conllu_status write_words(job *j, conllu_sentence *sentence)
{
    if (conllu_sentence_words(sentence) > 0)
        conllx_write(&j->out, sentence);
    return CONLLU_OK;
}

static conllu_status merge(job *j, conllu_sentence *original)
{
    follower *parsed = ((const bridge *)j->config)->parsed;
    if (conllu_sentence_words(original) == 0)
        return follower_skip(parsed, 1, j, original);
    conllu_status status = follower_pair(parsed, j, original);
    if (status == CONLLU_MALFORMED)
        return follower_take_malformed(parsed, j);
    if (status == CONLLU_END && !on_error_copies(parsed->settings.on_error))
        return CONLLU_OK;
    if (status == CONLLU_END) {
        status = merge_flat(&j->work, original, TREE_COLUMNS);
    } else if (status == CONLLU_OK) {
        follower_warn_if_swapped(parsed, j, ONCE_SWAPPED, original);
        status = parsed->pair.differing > 0 ? follower_refuse_words(parsed, j, "", "")
                                            : conllx_merge(&j->work, original, parsed->in.sentence);
    }
    if (status == CONLLU_OK)
        job_write(j, original);
    return status;
}

static void refuse_leftovers(filter_totals *totals)
{
    const bridge *b = totals->config;
    if (!follower_has_ended(b->parsed, b->original))
        totals->status = EXIT_TROUBLE;
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-conllx",
        .operands = "[FILE]...",
        .summary = "Write CoNLL-X for an older parser, and put its trees back into the original.",
        .example = "conllu-conllx -r --into=test.conllu parsed.conll > parsed.conllu",
        .shared = CLI_REVERSE,
        .options = options,
    };
    static const filter writer = {
        .emit = write_words,
        .emits_conllu = true,
        .columns = COLUMN(CONLLU_FORM),
        .takes_treeless = true,
        .takes_wordless = true,
    };
    static const filter over_original = {
        .emit = merge,
        .emits_conllu = true,
        .columns = COLUMN(CONLLU_FORM) | TREE_COLUMNS,
        .takes_treeless = true,
        .takes_malformed = true,
        .in_order = true,
        .end = refuse_leftovers,
    };
    bridge b = {.parsed = &(follower){.mode = INPUT_TREES}};
    cli_settings settings;
    exit_status status;
    if (!cli_parse(&command, argc, argv, &b, &settings, &status))
        return (int)status;
    if (settings.reverse != (b.original != NULL) &&
        !cli_misuse(settings.reverse ? "--reverse needs the original, as --into=FILE"
                                     : "--into goes with --reverse"))
        return EXIT_TROUBLE;
    return (int)(settings.reverse
                     ? follower_run_parsed(b.parsed, &over_original, settings, b.original, &b)
                     : filter_run(&writer, &settings, NULL));
}
