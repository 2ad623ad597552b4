/* conllu-entropy: measure how hard a word's head is to guess, before and after a conversion. */
#include "algorithms/entropy/entropy.h"
#include "base/table.h"
#include "driver/filter.h"
#include "driver/operands.h"

#include <stdlib.h>

enum { SENTENCES, TAGGED };
enum { MOST_FILES = 2, DECIMALS = 4 };

typedef struct {
    uint64_t min_count;
    bool subtypes;
    size_t files; /* that have been read */
    symbols labels;
    head_counts counts[MOST_FILES];
} entropy_run;

static const cli_option options[] = {
    {"min-count", "N", "skip a (UPOS, DEPREL, FORM) seen less (default: 5)",
     OPTION_NUMBER(entropy_run, min_count, 1, UINT32_MAX)},
    {"no-subtypes", NULL, "count nmod:poss as nmod, as conllu-eval does",
     OPTION_SET(entropy_run, subtypes, false)},
    {0},
};

static conllu_status count(job *j, conllu_sentence *sentence)
{
    entropy_run *run = (entropy_run *)j->config; /* there is one job at a time */
    conllu_id id = conllu_sentence_words(sentence);
    while (id > 0 && span_is(conllu_word_field(sentence, id, CONLLU_UPOS), "_"))
        id--;
    j->counts[SENTENCES]++;
    j->counts[TAGGED] += id > 0;
    return head_counts_add(&run->counts[run->files], sentence, &run->labels, run->subtypes,
                           &j->work);
}

static void end_input(filter_totals *totals)
{
    entropy_run *run = totals->config;
    place where = {totals->file, 0, NULL};
    if (totals->input_counts[SENTENCES] == 0)
        diag_warning(where, "there are no sentences with a tree, so nothing is measured");
    else if (totals->input_counts[TAGGED] == 0)
        diag_warning(where, "no word has a UPOS, so all heads look alike; tag the file, or call "
                            "its column of tags UPOS in a --layout list");
    run->files++;
}

static void add_entropy(buffer *out, double bits, bool known)
{
    if (known)
        table_add_decimal(out, bits, DECIMALS);
    else
        buffer_add_string(out, "\tNA");
}

static void add_row(buffer *out, conllu_span name, const entropy_sum sums[MOST_FILES], bool both)
{
    double means[MOST_FILES] = {0, 0};
    buffer_add_escaped(out, name);
    for (size_t i = 0; i < (both ? MOST_FILES : 1); i++) {
        if (sums[i].words > 0)
            means[i] = sums[i].bits / (double)sums[i].words;
        buffer_printf(out, "\t%ju", (uintmax_t)sums[i].words);
        add_entropy(out, means[i], sums[i].words > 0);
    }
    if (both)
        add_entropy(out, means[0] - means[1], sums[0].words > 0 && sums[1].words > 0);
    buffer_add_char(out, '\n');
}

/* `sums` holds those of all labels for one file, then for the other. */
static void add_table(buffer *out, const entropy_run *run, const table_row *rows,
                      const entropy_sum *sums)
{
    bool both = run->files > 1;
    entropy_sum all[MOST_FILES] = {{0, 0}, {0, 0}};
    buffer_printf(out, "label\twords\tentropy%s\n",
                  both ? "\tconverted_words\tconverted_entropy\tdrop" : "");
    for (size_t i = 0; i < run->labels.count; i++) {
        entropy_sum own[MOST_FILES];
        for (size_t file = 0; file < MOST_FILES; file++) {
            own[file] = sums[file * run->labels.count + rows[i].symbol];
            all[file].words += own[file].words;
            all[file].bits += own[file].bits;
        }
        if (own[0].words + own[1].words > 0)
            add_row(out, rows[i].name, own, both);
    }
    add_row(out, span_of("ALL"), all, both);
}

static void report(filter_totals *totals)
{
    const entropy_run *run = totals->config;
    size_t labels = run->labels.count;
    if (labels == 0)
        return;
    table_row *rows = table_sorted_rows(&run->labels);
    entropy_sum *sums = calloc(MOST_FILES * labels, sizeof *sums);
    if (rows && sums && head_counts_sum(&run->counts[0], run->min_count, sums) &&
        head_counts_sum(&run->counts[1], run->min_count, sums + labels))
        add_table(&totals->out, run, rows, sums);
    else
        totals->status = diag_no_memory();
    free(rows);
    free(sums);
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-entropy",
        .operands = "[FILE [CONVERTED]]",
        .summary = "Measure how hard a word's head is to guess, before and after a conversion.",
        .example = "conllu-funchead train.conllu | conllu-entropy train.conllu -",
        .shared = CLI_TABLE,
        .options = options,
    };
    static const filter counter = {
        .emit = count,
        .columns = TREE_COLUMNS | COLUMN(CONLLU_FORM) | COLUMN(CONLLU_UPOS),
        .in_order = true,
        .end_input = end_input,
        .end = report,
    };
    entropy_run run = {.min_count = 5, .subtypes = true};
    cli_settings settings = cli_parse(&command, argc, argv, &run);
    operands_fit(&settings, 0, MOST_FILES, "one file, or a file and its conversion");
    cli_report(&settings, true);
    exit_status status = filter_run(&counter, &settings, &run);
    symbols_free(&run.labels);
    for (size_t i = 0; i < MOST_FILES; i++)
        head_counts_free(&run.counts[i]);
    return (int)status;
}
