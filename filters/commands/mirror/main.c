/* conllu-mirror: reverse the order of the words. It is its own inverse. */
#include "algorithms/references/misc_ids.h"
#include "algorithms/tree/mirror.h"
#include "driver/filter.h"

enum { ONCE_MISC };

static conllu_status revert(job *j, conllu_sentence *sentence)
{
    return mirror_sentence(&j->work, sentence);
}

static conllu_status convert(job *j, conllu_sentence *sentence)
{
    size_t line;
    const char *item = sentence_misc_with_ids(sentence, &line);
    if (item)
        job_warning_once(j, ONCE_MISC, place_of(j->file, sentence, line), MISC_IDS_WARNING, item);
    return mirror_sentence(&j->work, sentence);
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-mirror",
        .operands = "[FILE]...",
        .summary = "Reverse the order of the words, so that a parser works from right to left.",
        .example = "conllu-mirror train.conllu | conllu-mirror -r | cmp - train.conllu",
        .shared = CLI_REVERSE | CLI_VERIFY,
    };
    static const filter converter = {.convert = convert, .revert = revert, .takes_treeless = true};
    return filter_main(&command, &converter, NULL, argc, argv);
}
