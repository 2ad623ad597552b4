/* conllu-funchead: content heads to function heads, and back. */
#include "driver/filter.h"
#include "models/conversion.h"

enum { MOVED, MARKED, WITH_CHAINS, WITH_TARGETS };
enum { ONCE_UNTAGGED };

static conllu_status apply(job *j, conllu_sentence *sentence, conversion_step *step)
{
    conversion_state *state = j->state;
    const funchead *f = &state->heads;
    conllu_status status = step(j->config, state, &j->work, sentence);
    j->counts[MOVED] += f->moved;
    j->counts[MARKED] += f->marked;
    j->counts[WITH_CHAINS] += f->has_chains;
    j->counts[WITH_TARGETS] += f->has_targets;
    if (f->untagged && status == CONLLU_OK)
        job_warning_once(
            j, ONCE_UNTAGGED, place_of(j->file, sentence, conllu_word_line(sentence, f->untagged)),
            "UPOS '%s' is no UD tag, so case and mark words like this one stay as they are; "
            "use --surface, which reads no tags, or put the tags in with conllu-merge",
            quoted(conllu_word_field(sentence, f->untagged, CONLLU_UPOS)).text);
    return status;
}

static conllu_status convert(job *j, conllu_sentence *sentence)
{
    return apply(j, sentence, converters[CONVERT_HEADS].forward);
}

static conllu_status revert(job *j, conllu_sentence *sentence)
{
    return apply(j, sentence, converters[CONVERT_HEADS].back);
}

static void warn_of_other_scheme(filter_totals *totals)
{
    if (totals->input_counts[WITH_TARGETS] > 0 && totals->input_counts[WITH_CHAINS] == 0)
        diag_warning((place){totals->file, 0, NULL},
                     "there are function words, but no DEPREL has the mark '^'; "
                     "was this converted with --surface?");
}

int main(int argc, char **argv)
{
    conversion c;
    conversion_start(&c, CONVERT_HEADS);
    const cli_command command = {
        .name = "conllu-funchead",
        .operands = "[FILE]...",
        .summary = "Make function words the heads of their content words, and back.",
        .example = "conllu-funchead --surface f | conllu-funchead --surface -r | cmp - f",
        .shared = CLI_REVERSE | CLI_VERIFY,
        .options = c.converter->options,
    };
    cli_settings settings;
    exit_status status;
    if (!cli_parse(&command, argc, argv, &c, &settings, &status))
        return (int)status;
    if (!conversion_is_sound(&c))
        return EXIT_TROUBLE;
    const target_set *targets = conversion_targets(&c);
    bool surface_back = c.is_surface && settings.reverse;
    const filter steps = {
        .convert = convert,
        .revert = revert,
        .columns = TREE_COLUMNS | (targets->reads_upos && !surface_back ? COLUMN(CONLLU_UPOS) : 0),
        .state_size = sizeof(conversion_state),
        .end_input = surface_back ? warn_of_other_scheme : NULL,
        .counted = {[MOVED] = "words moved", [MARKED] = "words marked"},
    };
    return (int)filter_run(&steps, &settings, &c);
}
