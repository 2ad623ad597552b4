/* Memory costs as an SVG plot. The curves differ in marker as well as colour, so that they survive
 * printing in grey. */
#include "commands/oracle/costs.h"

enum { WIDTH = 480, HEIGHT = 340, LEFT = 64, RIGHT = 464, TOP = 16, BOTTOM = 288 };
enum { LEGEND_WIDTH = 148, LEGEND_ROW = 19 };
/* The axis is the same for most treebanks, so that their plots can stand side by side. */
enum { USUAL_COSTS = 10, MOST_TICKS = 15, MOST_POINTS = 60 };

static const struct {
    const char *colour;
    const char *marker; /* a path from the point */
} styles[SYSTEMS] = {
    {"#0072b2", "m-3.2 -3.2h6.4v6.4h-6.4z"},
    {"#d55e00", "m0 -4.6l4.2 7.4h-8.4z"},
    {"#009e73", "m-3.6 0a3.6 3.6 0 1 0 7.2 0a3.6 3.6 0 1 0 -7.2 0z"},
};

static double x_of(size_t cost, size_t last)
{
    return LEFT + (RIGHT - LEFT) * ((double)cost - 0.5) / (double)last;
}

static double y_of(double share)
{
    return BOTTOM - (BOTTOM - TOP) * share;
}

/* Far enough for every curve to pass 99%. */
static size_t last_cost(const cost_table tables[SYSTEMS])
{
    size_t last = USUAL_COSTS;
    for (const cost_table *table = tables; table < tables + SYSTEMS; table++) {
        uint64_t covered = 0;
        for (size_t cost = 0; cost < table->size && covered * 100 < table->total * 99; cost++) {
            covered += table->counts[cost];
            last = cost > last ? cost : last;
        }
    }
    return last;
}

/* The least of 1, 2, 5, 10, 20 ... that gives no more than `most` steps. */
static size_t round_step(size_t last, size_t most)
{
    size_t step = 1;
    for (unsigned i = 0; last / step > most; i++)
        step = i % 3 == 1 ? step / 2 * 5 : step * 2;
    return step;
}

static void add_label(buffer *out, double x, double y, const char *anchor, size_t number)
{
    buffer_printf(out, "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%zu</text>\n", x, y, anchor,
                  number);
}

static void add_axes(buffer *out, size_t last)
{
    for (size_t percent = 0; percent <= 100; percent += 20) {
        double y = y_of((double)percent / 100);
        buffer_printf(out, "<path d=\"M%d %.1fH%d\" stroke=\"#ddd\"/>\n", LEFT, y, RIGHT);
        buffer_printf(out, "<path d=\"M%d %.1fh-5\" stroke=\"black\"/>\n", LEFT, y);
        add_label(out, LEFT - 9, y + 4.5, "end", percent);
    }
    size_t step = round_step(last, last < 100 ? MOST_TICKS : MOST_TICKS / 3);
    for (size_t cost = step; cost <= last; cost += step) {
        buffer_printf(out, "<path d=\"M%.1f %dv5\" stroke=\"black\"/>\n", x_of(cost, last), BOTTOM);
        add_label(out, x_of(cost, last), BOTTOM + 20, "middle", cost);
    }
    buffer_printf(out,
                  "<path d=\"M%d %dV%dH%d\" fill=\"none\" stroke=\"black\"/>\n"
                  "<g font-size=\"14\" text-anchor=\"middle\">\n"
                  "<text x=\"%d\" y=\"%d\">Memory cost</text>\n"
                  "<text transform=\"translate(20 %d) rotate(-90)\">"
                  "Configurations covered (%%)</text>\n</g>\n",
                  LEFT, TOP, BOTTOM, RIGHT, (LEFT + RIGHT) / 2, BOTTOM + 42, (TOP + BOTTOM) / 2);
}

typedef struct {
    double x;
    double y;
} point;

static void add_line(buffer *out, size_t system, const point *points, size_t count, bool dashed)
{
    buffer_printf(out, "<polyline fill=\"none\" stroke=\"%s\" stroke-width=\"1.8\"%s points=\"",
                  styles[system].colour, dashed ? " stroke-dasharray=\"5 3\"" : "");
    for (size_t i = 0; i < count; i++)
        buffer_printf(out, "%s%.1f,%.1f", i > 0 ? " " : "", points[i].x, points[i].y);
    buffer_add_string(out, "\"/>\n");
}

static void add_marker(buffer *out, size_t system, point at)
{
    buffer_printf(out, "<path d=\"M%.1f %.1f%s\" fill=\"%s\"/>\n", at.x, at.y,
                  styles[system].marker, styles[system].colour);
}

static void add_curve(buffer *out, size_t system, const cost_table *table, size_t last, bool dashed)
{
    point points[MOST_POINTS + 1] = {0};
    size_t count = 0;
    size_t step = round_step(last, MOST_POINTS);
    uint64_t covered = table->counts[0];
    for (size_t cost = 1; cost <= last; cost++) {
        covered += cost < table->size ? table->counts[cost] : 0;
        if (cost == 1 || cost % step == 0)
            points[count++] =
                (point){x_of(cost, last), y_of((double)covered / (double)table->total)};
    }
    add_line(out, system, points, count, dashed);
    for (size_t i = 0; i < count; i++)
        add_marker(out, system, points[i]);
}

static void add_legend(buffer *out, const cost_table tables[SYSTEMS], bool shuffled)
{
    int rows = shuffled;
    for (size_t system = 0; system < SYSTEMS; system++)
        rows += tables[system].total > 0;
    if (rows == 0)
        return;
    int x = RIGHT - LEGEND_WIDTH - 8;
    int y = BOTTOM - rows * LEGEND_ROW - 18;
    buffer_printf(
        out,
        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"white\" stroke=\"#999\"/>\n", x,
        y, LEGEND_WIDTH, rows * LEGEND_ROW + 10);
    if (shuffled)
        buffer_printf(out, "<text x=\"%d\" y=\"%d\">Random word order</text>\n", x + 10,
                      y += LEGEND_ROW);
    for (size_t system = 0; system < SYSTEMS; system++) {
        if (tables[system].total == 0)
            continue;
        y += LEGEND_ROW;
        add_line(out, system, (point[]){{x + 10, y - 4}, {x + 42, y - 4}}, 2, shuffled);
        add_marker(out, system, (point){x + 26, y - 4});
        buffer_printf(out, "<text x=\"%d\" y=\"%d\">%s</text>\n", x + 50, y,
                      transition_systems[system]->name);
    }
}

void costs_plot(buffer *out, const cost_table tables[SYSTEMS], bool shuffled)
{
    buffer_printf(out,
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
                  "viewBox=\"0 0 %d %d\" font-family=\"Helvetica, Arial, sans-serif\" "
                  "font-size=\"13\">\n<title>Memory cost of the oracle's configurations</title>\n"
                  "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n",
                  WIDTH, HEIGHT, WIDTH, HEIGHT);
    size_t last = last_cost(tables);
    add_axes(out, last);
    for (size_t system = 0; system < SYSTEMS; system++)
        if (tables[system].total > 0)
            add_curve(out, system, &tables[system], last, shuffled);
    add_legend(out, tables, shuffled);
    buffer_add_string(out, "</svg>\n");
}
