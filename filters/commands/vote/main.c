/* conllu-vote: combine parses of the same sentences. */
#include "algorithms/tree/one_root.h"
#include "commands/vote/panel.h"
#include "driver/operands.h"

enum { CHANGED, REROOTED };
enum { ONCE_DEPS = PANEL_ONCE, ONCE_PARTIAL };

typedef struct {
    panel *panel; /* one job takes all the blocks, so it may change this */
    size_t weight_count;
    bool agreement;
} election;

/* Whole millionths, so that 0.1 and 0.2 tie with 0.3. */
static bool read_weight(conllu_span text, int64_t *weight)
{
    conllu_span whole = span_before(text, span_find(text, '.'));
    conllu_span decimals = span_from(text, whole.size + (whole.size < text.size));
    uint64_t units = 0;
    uint64_t parts = 0;
    if (whole.size + decimals.size == 0 || decimals.size > 6 ||
        (whole.size > 0 && !span_to_number(whole, &units)) || units > MOST_WEIGHT ||
        (decimals.size > 0 && !span_to_number(decimals, &parts)))
        return false;
    for (size_t size = decimals.size; size < 6; size++)
        parts *= 10;
    *weight = (int64_t)(units * WEIGHT_UNIT + parts);
    return true;
}

static bool take_weights(void *config, const cli_option *option, const char *value)
{
    (void)option;
    election *e = config;
    conllu_span list = span_of(value);
    int64_t sum = 0;
    e->weight_count = 0;
    for (conllu_span item; span_split(&list, ',', &item);
         sum += e->panel->weights[e->weight_count++])
        if (e->weight_count == MOST_VOTERS ||
            !read_weight(item, &e->panel->weights[e->weight_count]))
            return cli_misuse("--weights takes a number for each file, from 0 to %d with up to six "
                              "decimals, not '%s'",
                              MOST_WEIGHT, quoted(item).text);
    return sum > 0 || cli_misuse("--weights gives no file a vote");
}

static const cli_option options[] = {
    {"weights", "LIST", "the votes of each file, as 1.5,1,1 (default: 1)",
     OPTION_CALL(take_weights)},
    {"agreement", NULL, "add Votes=2/3 to MISC where the files disagree",
     OPTION_FLAG(election, agreement), .since = RELEASE_1_2},
    {0},
};

static conllu_status elect(job *j, conllu_sentence *first)
{
    const election *e = j->config;
    panel *p = e->panel;
    if (conllu_sentence_words(first) == 0)
        return follower_skip(p->others, p->count - 1, j, first);
    voter voters[MOST_VOTERS];
    size_t count;
    uint64_t changed = 0;
    conllu_status status = panel_next(p, j, first, voters, &count);
    bool has_tree = false;
    bool has_roots = false;
    for (size_t i = 0; i < count; i++) {
        has_tree |= conllu_sentence_has_tree(voters[i].parse);
        has_roots |= count_roots(voters[i].parse) > 1;
    }
    if (has_tree && has_roots && j->counts[REROOTED]++ == 0 && p->first_rerooted == 0)
        p->first_rerooted = conllu_line_number(first, 0);
    if (status == CONLLU_OK && count > 0 && !has_tree)
        job_warning_once(
            j, ONCE_PARTIAL, place_of(j->file, first, 0),
            "sentences of which no file has a whole tree stay as they are here; this is the first");
    if (status == CONLLU_OK && has_tree)
        status = vote_sentence(&j->work, voters, count, first, e->agreement, &changed);
    j->counts[CHANGED] += changed;
    if (changed > 0 && !span_is(conllu_word_field(first, 1, CONLLU_DEPS), "_"))
        job_warning_once(j, ONCE_DEPS, place_of(j->file, first, 0),
                         "DEPS has no vote, and stays this file's where the tree changes; "
                         "conllu-strip --enhanced takes it out");
    if (status == CONLLU_OK)
        job_write(j, first);
    return status;
}

static void finish(filter_totals *totals)
{
    panel *p = ((election *)totals->config)->panel;
    for (size_t i = 1; i < p->count && totals->status != EXIT_TROUBLE; i++)
        if (!follower_has_ended(&p->others[i - 1], totals->file))
            totals->status = EXIT_TROUBLE;
    if (totals->status != EXIT_TROUBLE)
        follower_warn_of_heads(totals->file, p->first_rerooted, totals->counts[REROOTED]);
    if (totals->status != EXIT_TROUBLE)
        panel_compare_styles(p, totals->file);
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-vote",
        .operands = "FILE FILE...",
        .summary = "Combine parses of the same sentences into the trees with the most votes.",
        .example = "conllu-vote surface.conllu mirrored.conllu heads.conllu > voted.conllu",
        .options = options,
    };
    filter over_first = {
        .emit = elect,
        .emits_conllu = true,
        .columns = COLUMN(CONLLU_FORM) | TREE_COLUMNS | PREDICTED_COLUMNS,
        .takes_treeless = true,
        .takes_malformed = true,
        .in_order = true,
        .end = finish,
        .counted = {[CHANGED] = "words changed from the first file"},
    };
    static panel parses;
    for (size_t i = 0; i < MOST_VOTERS; i++)
        parses.weights[i] = WEIGHT_UNIT;
    election e = {.panel = &parses};
    cli_settings settings;
    exit_status status;
    if (!cli_parse(&command, argc, argv, &e, &settings, &status))
        return (int)status;
    if (!operands_fit(&settings, 2, MOST_VOTERS, "from 2 to 256 files") ||
        (e.weight_count > 0 && e.weight_count != settings.operand_count &&
         !cli_misuse("there are %zu files, but --weights has %zu", settings.operand_count,
                     e.weight_count)))
        return EXIT_TROUBLE;
    over_first.columns |= e.agreement ? COLUMN(CONLLU_MISC) : 0;
    panel_open(&parses, &settings);
    settings.operand_count = 1;
    status = filter_run(&over_first, &settings, &e);
    panel_close(&parses);
    return (int)status;
}
