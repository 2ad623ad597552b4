#include "commands/diff/report.h"

#include "base/table.h"

#include <stdlib.h>

static void count(diff_report *report, symbols *table, conllu_span name)
{
    if (!symbols_count(table, name, 1))
        report->out.failed = true;
}

/* Finding it takes as long as there are comments, so that is done once a step. */
static conllu_span sent_id_of(diff_report *report, size_t side, const conllu_sentence *sentence)
{
    conllu_span *id = &report->sent_ids[side];
    if (!id->data && !conllu_sentence_comment(sentence, "sent_id", NULL, id))
        *id = span_of("_");
    return *id;
}

/* `sentence` and `line` say what the row is about; a comment has no ID or FORM. */
static void add_row(diff_report *report, const difference *found, const uint64_t numbers[SIDES],
                    const conllu_sentence *sentence, const size_t *line)
{
    buffer *out = &report->out;
    if (report->differences++ == 0 && !report->summary)
        buffer_add_string(out, "line\tsent_id\tid\tform\tcolumn\ta\tb\tline_b\n");
    if (report->summary) {
        count(report, found->is_column ? &report->by_column : &report->by_line, found->what);
        return;
    }
    buffer_add_number(out, numbers[SIDE_A]);
    table_add_text(out, sent_id_of(report, found->present[SIDE_A] ? SIDE_A : SIDE_B, sentence));
    table_add_text(out, line ? conllu_line_field(sentence, *line, CONLLU_ID) : span_of("_"));
    table_add_text(out, line ? conllu_line_field(sentence, *line, CONLLU_FORM) : span_of("_"));
    table_add_text(out, found->what);
    for (size_t side = 0; side < SIDES; side++)
        table_add_text(out, found->present[side] ? found->value[side] : span_of("(missing)"));
    buffer_printf(out, "\t%ju\n", (uintmax_t)numbers[SIDE_B]);
}

static uint64_t line_number(const conllu_sentence *sentence, size_t line)
{
    return conllu_line_number(sentence, 0) + line;
}

static void report_difference(void *context, const difference *found)
{
    diff_report *report = context;
    size_t side = found->present[SIDE_A] ? SIDE_A : SIDE_B;
    const conllu_sentence *sentence = report->pair[side];
    size_t line = found->line[side];
    const uint64_t numbers[SIDES] = {line_number(report->pair[SIDE_A], found->line[SIDE_A]),
                                     line_number(report->pair[SIDE_B], found->line[SIDE_B])};
    add_row(report, found, numbers, sentence, &line);
    if (side == SIDE_B || conllu_line_kind(sentence, line) != CONLLU_KIND_WORD ||
        report->last_word == line + 1)
        return;
    report->last_word = line + 1;
    report->words.differing++;
    if (report->summary)
        count(report, &report->by_deprel, conllu_line_field(sentence, line, CONLLU_DEPREL));
}

static void report_pair(diff_report *report, const conllu_sentence *const pair[SIDES])
{
    uint64_t before = report->differences;
    conllu_id words = conllu_sentence_words(pair[SIDE_A]);
    report->pair = pair;
    report->last_word = 0;
    compare_sentences(&(comparison){report->columns, report_difference, report}, pair);
    report->sentences.differing += report->differences > before;
    report->sentences.total++;
    report->words.total += words;
    for (conllu_id id = 1; id <= words && report->summary; id++)
        count(report, &report->deprels, conllu_word_field(pair[SIDE_A], id, CONLLU_DEPREL));
}

/* A sentence on one side only, or a run that is split otherwise. */
static void report_unpaired(diff_report *report, aligner *a, const alignment *step)
{
    bool split = step->count[SIDE_A] > 0 && step->count[SIDE_B] > 0;
    difference found = {.what = span_of(split ? "split" : "sentence")};
    uint64_t numbers[SIDES];
    char values[SIDES][48];
    for (size_t side = 0; side < SIDES; side++) {
        const conllu_sentence *sentence = align_upcoming(a, side);
        size_t number = split ? step->count[side] : sentence ? conllu_sentence_words(sentence) : 0;
        snprintf(values[side], sizeof values[side], "%zu %s%s", number, split ? "sentence" : "word",
                 number == 1 ? "" : "s");
        found.present[side] = step->count[side] > 0;
        found.value[side] = span_of(values[side]);
        numbers[side] = sentence ? line_number(sentence, 0) : report->after[side] + 1;
    }
    add_row(report, &found, numbers, step->first[found.present[SIDE_A] ? SIDE_A : SIDE_B], NULL);
    size_t sentences = step->count[SIDE_A] > 0 ? step->count[SIDE_A] : 1;
    report->sentences.differing += sentences;
    report->sentences.total += sentences;
}

void diff_report_step(diff_report *report, aligner *a, const alignment *step)
{
    memset(report->sent_ids, 0, sizeof report->sent_ids);
    if (step->count[SIDE_A] == 1 && step->count[SIDE_B] == 1)
        report_pair(report, step->first);
    else
        report_unpaired(report, a, step);
    for (size_t side = 0; side < SIDES; side++)
        if (step->first[side])
            report->after[side] =
                line_number(step->first[side], conllu_sentence_lines(step->first[side]));
}

static void add_counts(buffer *out, const char *group, conllu_span name, diff_count count)
{
    buffer_add_string(out, group);
    table_add_text(out, name);
    buffer_printf(out, "\t%ju\t%ju\n", (uintmax_t)count.differing, (uintmax_t)count.total);
}

/* Each row is out of `total`, or in the table of DEPRELs out of the words that have its own. */
static void add_table(diff_report *report, const char *group, const symbols *table, uint64_t total)
{
    table_row *rows = table_sorted_rows(table);
    report->out.failed |= !rows;
    for (size_t i = 0; rows && !report->out.failed && i < table->count; i++) {
        if (table == &report->by_deprel)
            total = report->deprels.counts[symbols_find(&report->deprels, rows[i].name)];
        add_counts(&report->out, group, rows[i].name,
                   (diff_count){table->counts[rows[i].symbol], total});
    }
    free(rows);
}

void diff_report_summary(diff_report *report)
{
    buffer *out = &report->out;
    buffer_add_string(out, "group\tname\tdiffering\tout_of\n");
    add_counts(out, "all", span_of("sentences"), report->sentences);
    add_counts(out, "all", span_of("words"), report->words);
    add_table(report, "column", &report->by_column, report->words.total);
    add_table(report, "structure", &report->by_line, report->sentences.total);
    add_table(report, "deprel", &report->by_deprel, 0);
}

void diff_report_free(diff_report *report)
{
    symbols_free(&report->by_column);
    symbols_free(&report->by_line);
    symbols_free(&report->by_deprel);
    symbols_free(&report->deprels);
    buffer_free(&report->out);
}
