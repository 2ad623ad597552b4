/* conllu-mirror: reverse the order of the words. It is its own inverse. */
#include "algorithms/references/references.h"
#include "driver/filter.h"
#include "models/conversion.h"

enum { ONCE_MISC, ONCE_ORDER };

static conllu_status revert(job *j, conllu_sentence *sentence)
{
    return conversion_apply(j->config, true, j->state, &j->work, sentence);
}

static conllu_status convert(job *j, conllu_sentence *sentence)
{
    size_t line;
    const char *item = sentence_misc_with_ids(sentence, true, &line);
    if (item)
        job_warning_once(j, ONCE_MISC, place_of(j->file, sentence, line), MISC_IDS_WARNING, item);
    if ((item = columns_in_word_order(sentence, NULL, &line)))
        job_warning_once(j, ONCE_ORDER, place_of(j->file, sentence, line), WORD_ORDER_WARNING,
                         item);
    return revert(j, sentence);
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
    static const filter steps = {
        .convert = convert,
        .revert = revert,
        .takes_treeless = true,
        .state_size = sizeof(conversion_state),
    };
    conversion c = {.id = CONVERT_MIRROR};
    cli_settings settings = cli_parse(&command, argc, argv, &c);
    return (int)filter_run(&steps, &settings, &c);
}
