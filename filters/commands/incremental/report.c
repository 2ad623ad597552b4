#include "commands/incremental/report.h"

#include "base/table.h"

#define BILLION UINT64_C(1000000000)

static const double thresholds[REPORT_THRESHOLDS] = {0, 0.5, 0.6, 0.7, 0.8, 0.9, 1};

bool derivation_is_valid(const derivation *partial, const step *gold)
{
    /* Tags count only as parts of rules. */
    for (const step *s = partial->steps; s < partial->steps + partial->words; s++, gold++)
        if (s->passed != gold->passed || s->stray != gold->stray ||
            s->rule_count != gold->rule_count ||
            memcmp(s->rules, gold->rules, s->rule_count * sizeof *s->rules) != 0)
            return false;
    return true;
}

conllu_status report_word(report *sentence, beam *b, workspace *work, const step *gold,
                          conllu_id words)
{
    for (size_t i = 0; i < REPORT_THRESHOLDS; i++) {
        derivation committed;
        if (beam_commit(b, work, thresholds[i], &committed) != CONLLU_OK)
            return CONLLU_NO_MEMORY;
        delay_row *row = &sentence->rows[REPORT_ALL][i];
        conllu_id delay = words - committed.words;
        row->outputs++;
        row->valid += derivation_is_valid(&committed, gold);
        row->delay += delay;
        if (delay > row->max_delay)
            row->max_delay = delay;
    }
    return CONLLU_OK;
}

void report_add(report *sum, const report *more)
{
    for (size_t set = 0; set < REPORT_SETS; set++) {
        for (size_t i = 0; i < REPORT_THRESHOLDS; i++) {
            delay_row *row = &sum->rows[set][i];
            row->sentences += more->rows[set][i].sentences;
            row->outputs += more->rows[set][i].outputs;
            row->valid += more->rows[set][i].valid;
            row->max_delay += more->rows[set][i].max_delay;
            row->delay += more->rows[set][i].delay;
        }
    }
}

void report_add_sentence(report *sum, report *sentence, bool exact)
{
    for (size_t i = 0; i < REPORT_THRESHOLDS; i++) {
        delay_row *row = &sentence->rows[REPORT_ALL][i];
        row->sentences = 1;
        row->delay = row->delay * BILLION / row->outputs;
        sentence->rows[REPORT_EXACT][i] = exact ? *row : (delay_row){0};
    }
    report_add(sum, sentence);
}

static void write_rows(buffer *out, const char *name, const delay_row *rows)
{
    for (size_t i = 0; i < REPORT_THRESHOLDS; i++) {
        const delay_row *row = &rows[i];
        buffer_add_string(out, name);
        table_add_decimal(out, thresholds[i], i > 0);
        buffer_printf(out, "\t%ju\t%ju", (uintmax_t)row->outputs, (uintmax_t)row->valid);
        if (row->sentences == 0) {
            buffer_add_string(out, "\tNA\tNA\tNA\n");
            continue;
        }
        table_add_decimal(out, percent(row->valid, row->outputs), 2);
        table_add_decimal(out, (double)row->max_delay / (double)row->sentences, 2);
        table_add_decimal(out, (double)row->delay / (double)(BILLION * row->sentences), 2);
        buffer_add_char(out, '\n');
    }
}

void report_write(buffer *out, const report *r)
{
    if (r->rows[REPORT_ALL][0].sentences == 0)
        return;
    buffer_add_string(out,
                      "sentences\tthreshold\toutputs\tvalid\tprecision\tmax_delay\tmean_delay\n");
    write_rows(out, "exact", r->rows[REPORT_EXACT]);
    write_rows(out, "all", r->rows[REPORT_ALL]);
}
