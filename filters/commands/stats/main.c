/* conllu-stats: count what is in a treebank. */
#include "algorithms/prepare/stats.h"
#include "algorithms/query/query.h"
#include "base/table.h"
#include "driver/filter.h"

#include <stdlib.h>

enum { ONCE_TREELESS, ONCE_QUERY };
enum { COUNT_SENTENCES, COUNT_WORDS, COUNT_MATCHING_SENTENCES, COUNT_MATCHING_WORDS };

typedef struct {
    corpus_stats file;
    bool has_header;
    word_query query; /* a word must meet all its conditions */
    symbols *rows;    /* of --by, counted in order: values, each with a tab after it */
} config;

static const cli_option options[] = {
    {"by", "FIELDS", "a row for each combination, as of DEPREL,head.UPOS",
     OPTION_PARSED(config, query, query_add_fields)},
    {"where", "CONDITION", "count only such words: 'DEPREL=nsubj&ID>HEAD'",
     OPTION_PARSED(config, query, query_add_condition)},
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

static bool count_row(const config *c, const field_scope *scope, conllu_id id, buffer *key)
{
    key->size = 0;
    for (size_t i = 0; i < c->query.field_count; i++) {
        field_digits digits;
        buffer_add(key, field_value(&c->query.fields[i], scope, id, &digits));
        buffer_add_char(key, '\t');
    }
    return !key->failed && symbols_count(c->rows, buffer_span(key), 1);
}

static conllu_status count_words(job *j, conllu_sentence *sentence)
{
    const config *c = j->config;
    field_scope scope;
    conllu_status status = query_scope(&j->work, &c->query, sentence, &scope);
    if (status != CONLLU_OK)
        return status;
    if (scope.warning)
        job_warning_once(j, ONCE_QUERY, place_of(j->file, sentence, 0), "%s", scope.warning);
    conllu_id matching = 0;
    for (conllu_id id = 1; id <= scope.words; id++) {
        if (!word_meets_all(&c->query, &scope, id))
            continue;
        matching++;
        if (c->query.field_count > 0 && !count_row(c, &scope, id, &j->work.text))
            return CONLLU_NO_MEMORY;
    }
    j->counts[COUNT_SENTENCES]++;
    j->counts[COUNT_WORDS] += scope.words;
    j->counts[COUNT_MATCHING_SENTENCES] += matching > 0;
    j->counts[COUNT_MATCHING_WORDS] += matching;
    return CONLLU_OK;
}

typedef struct {
    conllu_span values;
    uint64_t count;
} frequency;

static int compare_rows(const void *first, const void *second)
{
    const frequency *a = first;
    const frequency *b = second;
    if (a->count != b->count)
        return a->count > b->count ? -1 : 1;
    return span_compare(a->values, b->values);
}

/* Commonest first. False if memory ran out. */
static bool add_rows(buffer *out, const config *c, uint64_t total)
{
    frequency *rows = calloc((size_t)c->rows->count + 1, sizeof *rows);
    if (!rows)
        return false;
    for (uint32_t i = 0; i < c->rows->count; i++)
        rows[i] = (frequency){symbols_text(c->rows, i), c->rows->counts[i]};
    qsort(rows, c->rows->count, sizeof *rows, compare_rows);
    for (size_t i = 0; i < c->query.field_count; i++) {
        buffer_add_escaped(out, c->query.names[i]);
        buffer_add_char(out, '\t');
    }
    buffer_add_string(out, "count\tshare\n");
    for (uint32_t i = 0; i < c->rows->count; i++) {
        for (conllu_span value; span_split(&rows[i].values, '\t', &value) && rows[i].values.data;) {
            buffer_add_escaped(out, value);
            buffer_add_char(out, '\t');
        }
        buffer_add_number(out, rows[i].count);
        table_add_decimal(out, (double)rows[i].count / (double)total, 6);
        buffer_add_char(out, '\n');
    }
    free(rows);
    return true;
}

static void report_words(filter_totals *totals)
{
    const config *c = totals->config;
    const uint64_t *n = totals->counts;
    if (n[COUNT_MATCHING_WORDS] == 0)
        diag_warning(NOWHERE, "no word was counted%s", c->query.hint.text);
    if (c->query.field_count == 0)
        buffer_printf(&totals->out,
                      "sentences\twords\tmatching_sentences\tmatching_words\n%ju\t%ju\t%ju\t%ju\n",
                      (uintmax_t)n[COUNT_SENTENCES], (uintmax_t)n[COUNT_WORDS],
                      (uintmax_t)n[COUNT_MATCHING_SENTENCES], (uintmax_t)n[COUNT_MATCHING_WORDS]);
    else if (!add_rows(&totals->out, c, n[COUNT_MATCHING_WORDS]))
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
    bool has_fields = c->query.field_count > 0;
    const filter by_query = {
        .emit = count_words,
        .takes_treeless = true,
        .in_order = has_fields,
        .end = report_words,
    };
    cli_report(settings, true);
    for (size_t i = 0; settings->table == TABLE_JSON && i < c->query.field_count; i++)
        if (span_is_any(c->query.names[i], (const char *const[]){"count", "share", NULL}))
            cli_refuse("--by: count and share are keys already; write COUNT or SHARE");
    return filter_run(has_fields || c->query.condition_count > 0 ? &by_query : &by_file, settings,
                      c);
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
    config c = {.rows = &(symbols){0}};
    cli_settings settings = cli_parse(&command, argc, argv, &c);
    exit_status status = run(&c, &settings);
    query_free(&c.query);
    symbols_free(c.rows);
    return (int)status;
}
