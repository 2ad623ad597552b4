/* conllu-stats: count what is in a treebank. */
#include "algorithms/prepare/stats.h"
#include "base/table.h"
#include "commands/stats/frequencies.h"
#include "driver/filter.h"

enum { ONCE_TREELESS };

typedef struct {
    corpus_stats file;
    bool has_header;
    frequencies *by; /* it is counted in order */
} config;

/* For --by and --where, which both name fields. */
static bool take_fields(void *context, const cli_option *option, const char *value)
{
    frequencies *by = ((config *)context)->by;
    mistake why;
    return (strcmp(option->name, "by") == 0 ? frequencies_add_fields(by, span_of(value), &why)
                                            : conditions_add(&by->where, span_of(value), &why)) ||
           cli_misuse("--%s: %s", option->name, why.text);
}

static const cli_option options[] = {
    {"by", "FIELDS", "a row for each combination, as of DEPREL,head.UPOS",
     OPTION_CALL(take_fields)},
    {"where", "CONDITION", "with --by, only such words: 'FEATS.Case!=_'", OPTION_CALL(take_fields)},
    {0},
};

static conllu_status count_sentence(job *j, conllu_sentence *sentence)
{
    if (!conllu_sentence_has_tree(sentence))
        job_warning_once(j, ONCE_TREELESS, place_of(j->file, sentence, 0),
                         "sentences with no tree (HEAD is _) add nothing to distance and depth; "
                         "this is the first");
    return corpus_stats_count(&j->work, j->state, sentence);
}

static void gather(filter_totals *totals, job *j)
{
    corpus_stats_merge(&((config *)totals->config)->file, j->state);
    *(corpus_stats *)j->state = (corpus_stats){0};
}

static void add_mean(buffer *out, uint64_t sum, uint64_t count)
{
    if (count > 0)
        table_add_decimal(out, (double)sum / (double)count, 2);
    else
        buffer_add_string(out, "\t_");
}

static void report_file(filter_totals *totals)
{
    config *c = totals->config;
    const corpus_stats *n = &c->file;
    buffer *out = &totals->out;
    if (!c->has_header)
        buffer_add_string(
            out, "file\tsentences\ttokens\twords\tranges\tempty_nodes\tlongest\tmean_length"
                 "\tarcs\tdistance_sum\tmean_distance"
                 "\ttree_words\tdepth_sum\tmean_depth\tdeepest\n");
    c->has_header = true;
    buffer_add_escaped(out, span_of(totals->file));
    buffer_printf(out, "\t%ju\t%ju\t%ju\t%ju\t%ju\t%ju", (uintmax_t)n->sentences,
                  (uintmax_t)n->tokens, (uintmax_t)n->words, (uintmax_t)n->ranges,
                  (uintmax_t)n->empty_nodes, (uintmax_t)n->longest);
    add_mean(out, n->words, n->sentences);
    buffer_printf(out, "\t%ju\t%ju", (uintmax_t)n->arcs, (uintmax_t)n->distance_sum);
    add_mean(out, n->distance_sum, n->arcs);
    buffer_printf(out, "\t%ju\t%ju", (uintmax_t)n->tree_words, (uintmax_t)n->depth_sum);
    add_mean(out, n->depth_sum, n->tree_words);
    buffer_printf(out, "\t%ju\n", (uintmax_t)n->deepest);
    c->file = (corpus_stats){0};
}

static conllu_status count_values(job *j, conllu_sentence *sentence)
{
    frequencies *by = ((const config *)j->config)->by;
    conllu_status status = frequencies_count(&j->work, by, sentence);
    if (status == CONLLU_OK && (by->needs_tree || by->where.needs_tree) &&
        !conllu_sentence_has_tree(sentence))
        job_warning_once(j, ONCE_TREELESS, place_of(j->file, sentence, 0), NO_HEADS_WARNING);
    return status;
}

static void report_values(filter_totals *totals)
{
    const frequencies *by = ((config *)totals->config)->by;
    if (by->total == 0)
        diag_warning(NOWHERE, "no word was counted");
    if (!frequencies_report(by, &totals->out))
        totals->status = diag_no_memory();
}

static exit_status run(config *c, const cli_settings *settings)
{
    static const filter by_file = {
        .emit = count_sentence,
        .takes_treeless = true,
        .state_size = sizeof(corpus_stats),
        .gather = gather,
        .end_input = report_file,
    };
    static const filter by_value = {
        .emit = count_values,
        .takes_treeless = true,
        .in_order = true,
        .end = report_values,
    };
    bool has_fields = c->by->field_count > 0;
    if (!(has_fields || c->by->where.count == 0 ||
          cli_misuse("--where needs --by, such as --by=UPOS")) ||
        !cli_report(settings, true))
        return EXIT_TROUBLE;
    return filter_run(has_fields ? &by_value : &by_file, settings, c);
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-stats",
        .operands = "[FILE]...",
        .summary = "Count the sentences, words and depths of each file, or the values of fields.",
        .example = "conllu-stats --by=DEPREL --where=UPOS=ADP train.conllu",
        .shared = CLI_TABLE,
        .options = options,
    };
    config c = {.by = &(frequencies){.total = 0}};
    cli_settings settings;
    exit_status status;
    if (cli_parse(&command, argc, argv, &c, &settings, &status))
        status = run(&c, &settings);
    frequencies_free(c.by);
    return (int)status;
}
