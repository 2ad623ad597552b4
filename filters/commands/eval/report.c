/* The scores as TSV. */
#include "commands/eval/eval.h"

#include "base/table.h"

#include <stdlib.h>

/* The bootstrap holds a difference for each row and sample. */
enum { MOST_COMPARED_ROWS = 5000 };

static void add_count(buffer *out, uint64_t count)
{
    buffer_add_char(out, '\t');
    buffer_add_number(out, count);
}

static void add_scores(buffer *out, tally_counts counts)
{
    add_count(out, counts.system);
    table_add_decimal(out, tally_percent(counts.correct, counts.system), 2);
    table_add_decimal(out, tally_percent(counts.correct, counts.gold), 2);
    table_add_decimal(out, tally_f1(counts), 2);
}

/* `results` is NULL for one system. */
static void add_row(buffer *out, const evaluation *e, table_row row, const significance *results)
{
    tally_counts a = tally_get(&e->tallies[0], row.symbol);
    tally_counts b = tally_get(&e->tallies[1], row.symbol);
    if (e->options.by_label && a.gold + a.system + b.system == 0)
        return;
    buffer_add_escaped(out, row.name);
    add_count(out, results ? a.gold : a.correct);
    add_count(out, results ? a.correct : a.gold);
    add_scores(out, a);
    if (results) {
        add_count(out, b.correct);
        add_scores(out, b);
        table_add_decimal(out, tally_f1(b) - tally_f1(a), 2);
        table_add_decimal(out, results[row.symbol].p_value, 4);
        table_add_decimal(out, results[row.symbol].low, 2);
        table_add_decimal(out, results[row.symbol].high, 2);
    }
    buffer_add_char(out, '\n');
}

static bool add_table(buffer *out, const evaluation *e, const significance *results)
{
    buffer_add_string(out, e->options.by_label ? "label" : "metric");
    buffer_add_string(out, results ? "\tgold\tcorrect_a\tsystem_a\tprecision_a\trecall_a\tf1_a"
                                     "\tcorrect_b\tsystem_b\tprecision_b\trecall_b\tf1_b"
                                     "\tdifference\tp_value\tlow\thigh\n"
                                   : "\tcorrect\tgold\tsystem\tprecision\trecall\tf1\n");
    if (!e->options.by_label) {
        for (metric m = METRIC_TOKENS; m < metrics_end(e->options); m++)
            add_row(out, e, (table_row){span_of(metric_names[m]), m}, results);
        return true;
    }
    table_row *rows = table_sorted_rows(&e->labels);
    if (!rows)
        return false;
    for (size_t i = 0; i < e->labels.count; i++)
        add_row(out, e, rows[i], results);
    free(rows);
    return true;
}

exit_status evaluation_report(const evaluation *e, buffer *out)
{
    if (e->words == 0)
        return EXIT_FINE;
    if (e->systems == 1)
        return add_table(out, e, NULL) ? EXIT_FINE : diag_no_memory();
    size_t rows = e->options.by_label ? e->labels.count : metrics_end(e->options);
    if (rows > MOST_COMPARED_ROWS) {
        diag_error(NOWHERE,
                   "there are too many labels to compare two systems by (about %d at most)",
                   MOST_COMPARED_ROWS);
        return EXIT_TROUBLE;
    }
    significance *results = calloc(rows, sizeof *results);
    bool fine = results &&
                bootstrap_compare(&e->tallies[0], &e->tallies[1], rows, e->bootstrap, results) &&
                add_table(out, e, results);
    free(results);
    diag_progress_wipe();
    return fine ? EXIT_FINE : diag_no_memory();
}
