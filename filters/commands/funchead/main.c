/* conllu-funchead: content heads to function heads, and back. */
#include "algorithms/recognition/style.h"
#include "driver/filter.h"
#include "models/conversion.h"

enum { MOVED, MARKED, FUNCTION_WORDS, WITH_CHAINS, UNTAGGED };
enum { ONCE_UNTAGGED };
enum { FEWEST_WORDS = 1000, FEWEST_FUNCTION_WORDS = 20 }; /* a smaller input is too small to tell */

typedef struct {
    conversion conversion; /* first, as the options set it */
    cli_settings settings;
    head_style style; /* of this input; only the hooks use it */
} funchead_run;

typedef struct {
    funchead heads;
    head_style style;
} funchead_state;

static conllu_status convert(job *j, conllu_sentence *sentence)
{
    const funchead_run *run = j->config;
    funchead_state *state = j->state;
    funchead *f = &state->heads;
    if (is_within(GLANCE, sentence) && j->reverts == run->settings.reverse) /* not in --verify */
        head_style_add(&state->style, &j->work, sentence);
    conllu_status status = conversion_heads(&run->conversion, j->reverts, f, &j->work, sentence);
    j->counts[MOVED] += f->moved;
    j->counts[MARKED] += f->marked;
    j->counts[FUNCTION_WORDS] += f->function_words;
    j->counts[WITH_CHAINS] += f->has_chains;
    j->counts[UNTAGGED] += f->untagged > 0;
    if (f->untagged && status == CONLLU_OK)
        job_warning_once(
            j, ONCE_UNTAGGED, place_of(j->file, sentence, conllu_word_line(sentence, f->untagged)),
            "UPOS '%s' is no UD tag, so case and mark words like this one stay as they are; "
            "use --surface, which reads no tags, or put the tags in with conllu-merge",
            quoted(conllu_word_field(sentence, f->untagged, CONLLU_UPOS)).text);
    return status;
}

static void gather(filter_totals *totals, job *j)
{
    head_style_gather(&((funchead_run *)totals->config)->style,
                      &((funchead_state *)j->state)->style);
}

/* A second run of the default scheme marks each complement that the first run made. That shows even
 * where the first lines have too few function words to go by. */
static bool has_marks_of_second_run(const funchead_run *run, const uint64_t *counts)
{
    return !run->conversion.is_surface && counts[MARKED] >= FEWEST_FUNCTION_WORDS &&
           3 * counts[MARKED] > counts[FUNCTION_WORDS] && head_style_leaves(&run->style) == 0;
}

static void warn_of_way_back(place file, const funchead_run *run, const uint64_t *counts)
{
    buffer others = {0};
    if (run->conversion.is_surface) {
        if (counts[WITH_CHAINS] == 0 && counts[FUNCTION_WORDS] > 0)
            diag_warning(file, "there are function words, but no DEPREL has the mark '^'; "
                               "was this converted with --surface?");
    } else if (has_marks_of_second_run(run, counts)) {
        diag_warning(file, "function words are still heads; was this converted twice?");
    } else if (head_style_list(&others, &run->style, &run->conversion.tagged)) {
        diag_warning(file, "other function words are still heads; add --targets='%s'", others.data);
    } else if (counts[FUNCTION_WORDS] >= FEWEST_FUNCTION_WORDS &&
               5 * counts[MOVED] < counts[FUNCTION_WORDS]) {
        diag_warning(
            file,
            "few function words are heads; was this never converted, or converted back already?");
    }
    buffer_free(&others);
}

static void warn_of_slips(filter_totals *totals)
{
    funchead_run *run = totals->config;
    const uint64_t *counts = totals->input_counts;
    place file = {totals->file, 0, NULL};
    if (counts[FUNCTION_WORDS] + counts[WITH_CHAINS] + counts[UNTAGGED] == 0 &&
        run->style.words >= FEWEST_WORDS)
        diag_warning(file, "no word is a function word, so nothing moved; "
                           "--targets says which are, and its default needs UD's labels");
    else if (run->settings.reverse)
        warn_of_way_back(file, run, counts);
    else if (head_style_label(&run->style, NULL) || has_marks_of_second_run(run, counts))
        diag_warning(file, "function words are heads already; was this converted before?");
    run->style = (head_style){0};
}

int main(int argc, char **argv)
{
    static funchead_run run;
    conversion *c = &run.conversion;
    conversion_start(c, CONVERT_HEADS);
    const cli_command command = {
        .name = "conllu-funchead",
        .operands = "[FILE]...",
        .summary = "Make function words the heads of their content words, and back.",
        .example = "conllu-funchead --surface f | conllu-funchead --surface -r | cmp - f",
        .shared = CLI_REVERSE | CLI_VERIFY,
        .options = converters[CONVERT_HEADS].options,
    };
    run.settings = cli_parse(&command, argc, argv, c);
    if (!conversion_is_sound(c))
        return EXIT_TROUBLE;
    const target_set *targets = conversion_targets(c);
    bool surface_back = c->is_surface && run.settings.reverse;
    const filter steps = {
        .convert = convert,
        .revert = convert,
        .columns = TREE_COLUMNS | (targets->reads_upos && !surface_back ? COLUMN(CONLLU_UPOS) : 0),
        .state_size = sizeof(funchead_state),
        .gather = gather,
        .end_input = warn_of_slips,
        .counted = {[MOVED] = "words moved", [MARKED] = "words marked"},
    };
    return (int)filter_run(&steps, &run.settings, &run);
}
