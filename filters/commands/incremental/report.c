#include "commands/incremental/report.h"

#include "base/table.h"

#define BILLION UINT64_C(1000000000)

static const double thresholds[REPORT_THRESHOLDS] = {0, 0.5, 0.6, 0.7, 0.8, 0.9, 1};

bool derivation_is_valid(const derivation *partial, const step *gold)
{
    for (conllu_id at = 0; at < partial->words; at++)
        if (!step_equal(&partial->steps[at], &gold[at]))
            return false;
    return true;
}

conllu_status report_word(sentence_report *r, beam *b, workspace *work, const step *gold,
                          conllu_id words)
{
    for (size_t i = 0; i < REPORT_THRESHOLDS; i++) {
        derivation committed;
        if (beam_commit(b, work, thresholds[i], &committed) != CONLLU_OK)
            return CONLLU_NO_MEMORY;
        delay_row *row = &r->rows[i];
        conllu_id delay = words - committed.words;
        row->outputs++;
        row->valid += derivation_is_valid(&committed, gold);
        row->delay += delay;
        if (delay > row->max_delay)
            row->max_delay = delay;
    }
    return CONLLU_OK;
}

static void add_rows(sentence_report *sum, const sentence_report *more)
{
    for (size_t i = 0; i < REPORT_THRESHOLDS; i++) {
        sum->rows[i].sentences += more->rows[i].sentences;
        sum->rows[i].outputs += more->rows[i].outputs;
        sum->rows[i].valid += more->rows[i].valid;
        sum->rows[i].max_delay += more->rows[i].max_delay;
        sum->rows[i].delay += more->rows[i].delay;
    }
}

void report_add_sentence(report *r, const sentence_report *sentence, bool exact)
{
    sentence_report one = *sentence;
    for (delay_row *row = one.rows; row < one.rows + REPORT_THRESHOLDS; row++) {
        row->sentences = 1;
        row->delay = row->delay * BILLION / row->outputs;
    }
    add_rows(&r->all, &one);
    if (exact)
        add_rows(&r->exact, &one);
}

void report_add(report *r, const report *more)
{
    add_rows(&r->exact, &more->exact);
    add_rows(&r->all, &more->all);
}

static void write_rows(buffer *out, const char *name, const sentence_report *r)
{
    for (size_t i = 0; i < REPORT_THRESHOLDS; i++) {
        const delay_row *row = &r->rows[i];
        buffer_add_string(out, name);
        table_add_decimal(out, thresholds[i], i > 0);
        buffer_printf(out, "\t%ju\t%ju", (uintmax_t)row->outputs, (uintmax_t)row->valid);
        if (row->sentences == 0) {
            buffer_add_string(out, "\tNA\tNA\tNA\n");
            continue;
        }
        table_add_decimal(out, 100 * (double)row->valid / (double)row->outputs, 2);
        table_add_decimal(out, (double)row->max_delay / (double)row->sentences, 2);
        table_add_decimal(out, (double)row->delay / (double)(BILLION * row->sentences), 2);
        buffer_add_char(out, '\n');
    }
}

void report_write(buffer *out, const report *r)
{
    if (r->all.rows[0].sentences == 0)
        return;
    buffer_add_string(out,
                      "sentences\tthreshold\toutputs\tvalid\tprecision\tmax_delay\tmean_delay\n");
    write_rows(out, "exact", &r->exact);
    write_rows(out, "all", &r->all);
}
