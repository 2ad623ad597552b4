/* conllu-funchead: content heads to function heads, and back. */
#include "algorithms/heads/funchead.h"
#include "driver/filter.h"

enum { MOVED, MARKED, WITH_CHAINS, WITH_TARGETS };
enum { ONCE_UNTAGGED };

/* --targets may come before --surface, so the defaults of both schemes are kept in step. */
typedef struct {
    target_set tagged;
    target_set surface;
    bool is_surface;
} choice;

static bool take_targets(void *config, const cli_option *option, const char *value)
{
    (void)option;
    choice *c = config;
    const char *problem = targets_parse(&c->tagged, value);
    targets_parse(&c->surface, value);
    return !problem || cli_misuse("--targets=%s: %s", quoted(span_of(value)).text, problem);
}

static const char *conflict(const void *context)
{
    const choice *c = context;
    return c->tagged.exact && c->is_surface
               ? "--paper and --surface are different schemes; give one"
               : NULL;
}

static const cli_option options[] = {
    {"surface", NULL, "the scheme for parsers: projective, reads no tags",
     OPTION_FLAG(choice, is_surface), .since = RELEASE_1_1},
    {"targets", "LIST", "function words, as ADP:case,*:aux; +LIST adds", OPTION_CALL(take_targets)},
    {"paper", NULL, "Kohita et al.'s algorithm to the letter; no marks",
     OPTION_FLAG(choice, tagged.exact)},
    {0},
};

static conllu_status apply(job *j, conllu_sentence *sentence, funchead_step *step)
{
    funchead *f = j->state;
    f->targets = j->config;
    conllu_status status = step(f, &j->work, sentence);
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
    const target_set *targets = j->config;
    if (targets->surface)
        return apply(j, sentence, surface_forward);
    return apply(j, sentence, targets->exact ? funchead_paper : funchead_forward);
}

static conllu_status revert(job *j, conllu_sentence *sentence)
{
    const target_set *targets = j->config;
    return apply(j, sentence, targets->surface ? surface_reverse : funchead_reverse);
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
    static const cli_command command = {
        .name = "conllu-funchead",
        .operands = "[FILE]...",
        .summary = "Make function words the heads of their content words, and back.",
        .example = "conllu-funchead --surface f | conllu-funchead --surface -r | cmp - f",
        .shared = CLI_REVERSE | CLI_VERIFY,
        .options = options,
        .conflict = conflict,
    };
    choice c = {.surface.surface = true};
    targets_parse(&c.tagged, DEFAULT_TARGETS);
    targets_parse(&c.surface, SURFACE_TARGETS);
    cli_settings settings;
    exit_status status;
    if (!cli_parse(&command, argc, argv, &c, &settings, &status))
        return (int)status;
    target_set *targets = c.is_surface ? &c.surface : &c.tagged;
    if (targets->problem && !cli_misuse("--targets: %s", targets->problem))
        return EXIT_TROUBLE;
    bool surface_back = c.is_surface && settings.reverse;
    const filter converter = {
        .convert = convert,
        .revert = revert,
        .columns = TREE_COLUMNS | (targets->reads_upos && !surface_back ? COLUMN(CONLLU_UPOS) : 0),
        .state_size = sizeof(funchead),
        .end_input = surface_back ? warn_of_other_scheme : NULL,
        .counted = {[MOVED] = "words moved", [MARKED] = "words marked"},
    };
    return (int)filter_run(&converter, &settings, targets);
}
