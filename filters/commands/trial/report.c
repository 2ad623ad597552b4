#include "commands/trial/report.h"

#include <math.h>
#include <stdlib.h>

#define SIGNIFICANCE 0.05
enum { LABELS_SHOWN = 5 };

/* The columns of conllu-eval's table for two systems. */
enum {
    NAME,
    GOLD,
    CORRECT_A,
    F1_A = 6,
    CORRECT_B,
    F1_B = 11,
    DIFFERENCE,
    P_VALUE,
    LOW,
    HIGH,
    WIDTH
};

typedef struct {
    conllu_span cells[WIDTH];
} row;

static bool next_row(conllu_span *table, row *r)
{
    conllu_span line;
    size_t count = 0;
    if (span_split(table, '\n', &line))
        while (count < WIDTH && span_split(&line, '\t', &r->cells[count]))
            count++;
    return count == WIDTH;
}

static double number_in(const row *r, size_t column)
{
    return strtod(quoted(r->cells[column]).text, NULL);
}

static const char *effect_in(const row *r)
{
    if (number_in(r, P_VALUE) >= SIGNIFICANCE)
        return "no clear effect";
    return number_in(r, DIFFERENCE) > 0 ? "helps" : "hurts";
}

static void add_cells(buffer *out, const row *r, const size_t *columns, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        buffer_add_char(out, '\t');
        buffer_add(out, r->cells[columns[i]]);
    }
}

static void add_row(buffer *out, const char *prefix, const row *r)
{
    static const size_t scores[] = {F1_A, F1_B, DIFFERENCE, P_VALUE, LOW, HIGH};
    static const size_t counts[] = {GOLD, CORRECT_A, CORRECT_B};
    buffer_add_string(out, prefix);
    buffer_add_escaped(out, r->cells[NAME]);
    add_cells(out, r, scores, COUNT_OF(scores));
    buffer_printf(out, "\t%s", effect_in(r));
    add_cells(out, r, counts, COUNT_OF(counts));
    buffer_add_char(out, '\n');
}

/* A label has moved by its change in F1 times its number of words. */
static void add_most_moved(buffer *out, conllu_span labels)
{
    struct {
        row row;
        double moved;
    } top[LABELS_SHOWN + 1] = {0};
    for (row r; next_row(&labels, &r);) { /* The header has no numbers, so it has not moved. */
        double moved = number_in(&r, GOLD) * fabs(number_in(&r, DIFFERENCE));
        size_t at = LABELS_SHOWN;
        for (; at > 0 && moved > top[at - 1].moved; at--)
            top[at] = top[at - 1];
        top[at].row = r;
        top[at].moved = moved;
    }
    for (size_t at = 0; at < LABELS_SHOWN && top[at].moved > 0; at++)
        add_row(out, "label:", &top[at].row);
}

void trial_report(buffer *out, conllu_span metrics, conllu_span labels)
{
    static const char *const shown[] = {"UAS", "LAS", "CNC", NULL};
    buffer_add_string(out, "metric\tplain\tconverted\tdifference\tp_value\tlow\thigh\tverdict"
                           "\tgold\tcorrect_plain\tcorrect_converted\n");
    for (row r; next_row(&metrics, &r);)
        if (span_is_any(r.cells[NAME], shown))
            add_row(out, "", &r);
    add_most_moved(out, labels);
}
