/* conllu-stats: count what is in a treebank. */
#include "algorithms/prepare/stats.h"
#include "base/table.h"
#include "commands/stats/frequencies.h"
#include "driver/filter.h"

enum { ONCE_TREELESS, ONCE_QUERY };
enum { COUNT_SENTENCES, COUNT_WORDS, COUNT_MATCHING_SENTENCES, COUNT_MATCHING_WORDS };

typedef struct {
    corpus_stats file;
    bool has_header;
    frequencies *by; /* it is counted in order */
} config;

/* For --by and --where, which both name fields. */
static bool take_fields(void *context, const cli_option *option, const char *value)
{
    word_query *q = &((config *)context)->by->query;
    mistake why;
    return (strcmp(option->name, "by") == 0 ? query_add_fields(q, span_of(value), &why)
                                            : query_add_condition(q, span_of(value), &why)) ||
           cli_misuse("--%s: %s", option->name, why.text);
}

static const cli_option options[] = {
    {"by", "FIELDS", "a row for each combination, as of DEPREL,head.UPOS",
     OPTION_CALL(take_fields)},
    {"where", "CONDITION", "count only such words: 'DEPREL=nsubj&ID>HEAD'",
     OPTION_CALL(take_fields)},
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

static conllu_status count_words(job *j, conllu_sentence *sentence)
{
    frequencies *by = ((const config *)j->config)->by;
    field_scope scope;
    conllu_status status = query_scope(&j->work, &by->query, sentence, &scope);
    if (status != CONLLU_OK)
        return status;
    if (scope.warning)
        job_warning_once(j, ONCE_QUERY, place_of(j->file, sentence, 0), "%s", scope.warning);
    if (by->query.field_count > 0)
        return frequencies_count(&j->work, by, &scope);
    conllu_id matching = 0;
    for (conllu_id id = 1; id <= scope.words; id++)
        matching += word_meets_all(&by->query, &scope, id);
    j->counts[COUNT_SENTENCES]++;
    j->counts[COUNT_WORDS] += scope.words;
    j->counts[COUNT_MATCHING_SENTENCES] += matching > 0;
    j->counts[COUNT_MATCHING_WORDS] += matching;
    return CONLLU_OK;
}

static void report_matches(filter_totals *totals)
{
    if (totals->counts[COUNT_MATCHING_WORDS] == 0)
        diag_warning(NOWHERE, "no word was counted%s",
                     ((config *)totals->config)->by->query.hint.text);
    buffer_add_string(&totals->out, "sentences\twords\tmatching_sentences\tmatching_words\n");
    for (size_t i = COUNT_SENTENCES; i <= COUNT_MATCHING_WORDS; i++) {
        buffer_add_number(&totals->out, totals->counts[i]);
        buffer_add_char(&totals->out, i < COUNT_MATCHING_WORDS ? '\t' : '\n');
    }
}

static void report_values(filter_totals *totals)
{
    const frequencies *by = ((config *)totals->config)->by;
    if (by->total == 0)
        diag_warning(NOWHERE, "no word was counted%s", by->query.hint.text);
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
    bool has_fields = c->by->query.field_count > 0;
    const filter by_query = {
        .emit = count_words,
        .takes_treeless = true,
        .in_order = has_fields,
        .end = has_fields ? report_values : report_matches,
    };
    bool fine = cli_report(settings, true);
    for (size_t i = 0; fine && settings->table == TABLE_JSON && i < c->by->query.field_count; i++)
        if (span_is_any(c->by->query.names[i], (const char *const[]){"count", "share", NULL}))
            fine = cli_misuse("--by: count and share are keys already; write COUNT or SHARE");
    if (!fine)
        return EXIT_TROUBLE;
    return filter_run(has_fields || c->by->query.condition_count > 0 ? &by_query : &by_file,
                      settings, c);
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
