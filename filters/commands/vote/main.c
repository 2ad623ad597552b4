/* conllu-vote: combine parses of the same sentences. */
#include "algorithms/recognition/signs.h"
#include "algorithms/tree/one_root.h"
#include "algorithms/voting/vote.h"
#include "driver/follower.h"
#include "driver/operands.h"

enum { CHANGED, REROOTED };
enum { ONCE_TREELESS, ONCE_DEPS, ONCE_PARTIAL };

typedef struct {
    int64_t weights[MOST_VOTERS];
    size_t weight_count;
    bool agreement;

    /* The parses, by operand. They are read side by side, a sentence of each at a time. */
    size_t count;
    uint64_t first_rerooted; /* the line of the first sentence that some file gave several roots */
    head_style styles[MOST_VOTERS];
    follower files[MOST_VOTERS]; /* the driver reads the first, which has only its name here */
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
    for (conllu_span item; span_split(&list, ',', &item); sum += e->weights[e->weight_count++])
        if (e->weight_count == MOST_VOTERS || !read_weight(item, &e->weights[e->weight_count]))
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

static bool has_no_marks(job *j, const char *file, const conllu_sentence *parse)
{
    for (conllu_id id = 1; id <= conllu_sentence_words(parse); id++) {
        conllu_span deprel = conllu_word_field(parse, id, CONLLU_DEPREL);
        const char *reverse =
            deprel_betrays_dummy(deprel) ? "conllu-root -r" : forgotten_reverse(parse, id);
        if (!reverse)
            continue;
        job_error(j, place_of(file, parse, conllu_word_line(parse, id)),
                  "a converter's mark is left here; run '%s' first", reverse);
        return false;
    }
    return true;
}

static bool has_a_head(job *j, const char *file, const conllu_sentence *parse)
{
    for (conllu_id id = conllu_sentence_words(parse); id > 0; id--)
        if (conllu_sentence_heads(parse)[id] != CONLLU_NO_HEAD)
            return true;
    job_warning_once(j, ONCE_TREELESS, place_of(file, parse, 0),
                     "sentences with no tree (HEAD is _) have no vote; this is the first");
    return false;
}

/* Read the other parses of `first`. `voters` gets all that have a head, and `count` how many; a
 * malformed one is reported, and left out if --on-error allows. */
static conllu_status read_parses(job *j, const conllu_sentence *first, voter *voters, size_t *count)
{
    election *e = j->config;
    e->files[0].in.name = j->file;
    for (size_t i = 0; i < e->count; i++) {
        follower *file = &e->files[i];
        conllu_status status = i == 0 ? CONLLU_OK : follower_pair(file, j, first);
        if (status == CONLLU_MALFORMED || status == CONLLU_END)
            continue;
        const conllu_sentence *parse = i == 0 ? first : file->in.sentence;
        if (status != CONLLU_OK || !has_no_marks(j, file->in.name, parse))
            return CONLLU_UNREADABLE;
        conllu_id id = file->pair.differing;
        if (id > 0)
            return follower_refuse_words(file, j,
                                         "; conllu-merge gives a parse the sentences of its input",
                                         match_remedy(first, id, parse, id));
        if (is_within(CLOSE_LOOK, first))
            head_style_add(&e->styles[i], &j->work, parse);
        if (has_a_head(j, file->in.name, parse))
            voters[(*count)++] = (voter){parse, e->weights[i]};
    }
    return CONLLU_OK;
}

static conllu_status elect(job *j, conllu_sentence *first)
{
    election *e = j->config;
    if (conllu_sentence_words(first) == 0)
        return follower_skip(e->files + 1, e->count - 1, j, first);
    voter voters[MOST_VOTERS];
    size_t count = 0;
    uint64_t changed = 0;
    conllu_status status = read_parses(j, first, voters, &count);
    bool has_tree = false;
    bool has_roots = false;
    for (size_t i = 0; i < count; i++) {
        has_tree |= conllu_sentence_has_tree(voters[i].parse);
        has_roots |= count_roots(voters[i].parse) > 1;
    }
    if (has_tree && has_roots && j->counts[REROOTED]++ == 0 && e->first_rerooted == 0)
        e->first_rerooted = conllu_line_number(first, 0);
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

/* Warn of each file that seems not to have been converted back. */
static void compare_styles(const election *e)
{
    for (size_t i = 0; i < e->count; i++) {
        const char *label = NULL;
        for (size_t other = 0; other < e->count && !label; other++)
            if ((label = head_style_label(&e->styles[i], &e->styles[other])))
                diag_warning((place){e->files[i].in.name, 0, NULL}, HEAD_STYLE_WARNING, label,
                             e->files[other].in.name);
    }
}

static void finish(filter_totals *totals)
{
    election *e = totals->config;
    for (size_t i = 1; i < e->count; i++) {
        if (!follower_has_ended(&e->files[i], totals->file)) {
            totals->status = EXIT_TROUBLE;
            return;
        }
    }
    follower_warn_of_heads(totals->file, e->first_rerooted, totals->counts[REROOTED]);
    compare_styles(e);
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
    static election e;
    for (size_t i = 0; i < MOST_VOTERS; i++)
        e.weights[i] = WEIGHT_UNIT;
    cli_settings settings = cli_parse(&command, argc, argv, &e);
    operands_fit(&settings, 2, MOST_VOTERS, "from 2 to 256 files");
    if (e.weight_count > 0 && e.weight_count != settings.operand_count)
        cli_refuse("there are %zu files, but --weights has %zu", settings.operand_count,
                   e.weight_count);
    e.count = settings.operand_count;
    settings.operand_count = 1;
    for (size_t i = 1; i < e.count; i++) {
        e.files[i] = (follower){INPUT_TREES, over_first.columns, .settings = settings};
        e.files[i].settings.operands += i;
    }
    over_first.columns |= e.agreement ? COLUMN(CONLLU_MISC) : 0;
    exit_status status = filter_run(&over_first, &settings, &e);
    for (size_t i = 1; i < e.count; i++)
        follower_close(&e.files[i]);
    return (int)status;
}
