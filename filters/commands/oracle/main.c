/* conllu-oracle: print the transitions that build each tree, or their memory cost. */
#include "algorithms/projectivity/projectivity.h"
#include "commands/oracle/costs.h"
#include "driver/filter.h"
#include "driver/output.h"

#include <stdlib.h>

enum { TRANSITIONS, NONPROJECTIVE, TREELESS };

typedef struct {
    unsigned system; /* SYSTEMS without --system */
    unsigned root;
    bool trace;
    bool memory;
    bool shuffle;
    uint64_t seed;
    const char *plot;
    cost_table costs[SYSTEMS];
} oracle_run;

static bool take_shuffle(void *config, const cli_option *option, const char *value)
{
    oracle_run *run = config;
    run->shuffle = true;
    return option_number(option, value, &run->seed);
}

static bool take_plot(void *config, const cli_option *option, const char *value)
{
    oracle_run *run = config;
    run->plot = value;
    run->memory = true;
    return (value[0] != '\0' && strcmp(value, "-") != 0) ||
           cli_misuse("--%s needs a file name", option->name);
}

static const cli_option options[] = {
    {"system", "arc-eager|arc-standard|left-corner", "default: arc-eager; with --memory, all three",
     OPTION_CHOICE(oracle_run, system)},
    {"root", "last|first|none", "where the dummy root goes (default: last)",
     OPTION_CHOICE(oracle_run, root)},
    {"trace", NULL, "show stack, buffer and new arc at each step", OPTION_FLAG(oracle_run, trace)},
    {"memory", NULL, "count the configurations with each memory cost",
     OPTION_FLAG(oracle_run, memory)},
    {"shuffle", "SEED", "give each tree a random projective word order", OPTION_CALL(take_shuffle),
     .most = UINT64_MAX},
    {"plot", "FILE", "as --memory, and draw the curves as SVG", OPTION_CALL(take_plot)},
    {0},
};

/* False if memory ran out. */
static bool costs_add(cost_table *table, size_t cost, uint64_t count)
{
    if (cost >= table->size) {
        if (!RESERVE(table->counts, table->capacity, cost + 1))
            return false;
        memset(table->counts + table->size, 0, (cost + 1 - table->size) * sizeof *table->counts);
        table->size = cost + 1;
    }
    table->counts[cost] += count;
    table->total += count;
    return true;
}

/* `name` has no data if the sentence has no sent_id. */
static void add_row_start(job *j, const conllu_sentence *sentence, conllu_span name, uint64_t step)
{
    if (name.data) {
        buffer_add_escaped(&j->out, name);
    } else {
        buffer_add_escaped(&j->out, span_of(j->file));
        buffer_add_char(&j->out, ':');
        buffer_add_number(&j->out, conllu_line_number(sentence, 0));
    }
    buffer_add_char(&j->out, '\t');
    buffer_add_number(&j->out, step);
    buffer_add_char(&j->out, '\t');
}

static bool follow_oracle(job *j, size_t index, const word_order *order, const gold_tree *gold)
{
    const oracle_run *run = j->config;
    const transition_system *system = transition_systems[index];
    cost_table *costs = j->state;
    configuration c;
    if (!configuration_start(&c, system, &j->work, conllu_sentence_words(order->sentence),
                             run->root))
        return false;
    conllu_span name = {NULL, 0};
    if (run->trace)
        conllu_sentence_comment(order->sentence, "sent_id", NULL, &name);
    uint64_t steps = 0;
    for (transition move; (move = system->oracle(&c, gold)) != NO_TRANSITION; steps++) {
        size_t arcs_before = c.arcs;
        system->apply(&c, move);
        if (run->memory) {
            if (!costs_add(&costs[index], system->cost(&c), 1))
                return false;
        } else if (run->trace) {
            add_row_start(j, order->sentence, name, steps + 1);
            trace_add_transition(&j->out, order, &c, move);
            trace_add_state(&j->out, order, system, &c, arcs_before);
            buffer_add_char(&j->out, '\n');
        } else {
            if (steps > 0)
                buffer_add_char(&j->out, ' ');
            trace_add_transition(&j->out, order, &c, move);
        }
    }
    j->counts[TRANSITIONS] += steps;
    return true;
}

static conllu_status derive(job *j, const conllu_sentence *sentence)
{
    const oracle_run *run = j->config;
    conllu_id words = conllu_sentence_words(sentence);
    word_order order = {sentence, conllu_sentence_heads(sentence), NULL};
    projectivity found = {0};
    conllu_status status = run->shuffle ? shuffle_words(&order, &j->work, sentence, run->seed)
                                        : projectivity_find(&found, &j->work, order.heads, words);
    j->counts[NONPROJECTIVE] += found.nonprojective_arcs > 0;
    if (status != CONLLU_OK || found.nonprojective_arcs > 0)
        return status;
    gold_tree gold;
    bool fine = gold_tree_build(&gold, &j->work, order.heads, words, run->root);
    for (size_t i = 0; fine && i < SYSTEMS; i++)
        if (run->system < SYSTEMS ? i == run->system : i == 0 || run->memory)
            fine = follow_oracle(j, i, &order, &gold);
    return fine ? CONLLU_OK : CONLLU_NO_MEMORY;
}

static conllu_status emit(job *j, conllu_sentence *sentence)
{
    const oracle_run *run = j->config;
    bool has_tree = conllu_sentence_has_tree(sentence);
    j->counts[TREELESS] += !has_tree;
    conllu_status status = has_tree ? derive(j, sentence) : CONLLU_OK;
    if (!run->memory && !run->trace)
        buffer_add_char(&j->out, '\n');
    return status;
}

static void free_costs(void *state)
{
    for (size_t i = 0; i < SYSTEMS; i++)
        free(((cost_table *)state)[i].counts);
}

static void gather(filter_totals *totals, job *j)
{
    oracle_run *run = totals->config;
    cost_table *from = j->state;
    for (size_t i = 0; i < SYSTEMS; i++) {
        for (size_t cost = 0; cost < from[i].size; cost++)
            totals->out.failed |= !costs_add(&run->costs[i], cost, from[i].counts[cost]);
        from[i].total = from[i].size = 0;
    }
}

static void costs_add_rows(buffer *out, const char *system, const cost_table *table)
{
    uint64_t covered = 0;
    for (size_t cost = 0; cost < table->size; cost++) {
        covered += table->counts[cost];
        if (table->counts[cost] > 0)
            buffer_printf(out, "%s\t%zu\t%ju\t%.2f\n", system, cost, (uintmax_t)table->counts[cost],
                          100.0 * (double)covered / (double)table->total);
    }
}

static void end(filter_totals *totals)
{
    const oracle_run *run = totals->config;
    const uint64_t *counts = totals->counts;
    if (counts[NONPROJECTIVE] + counts[TREELESS] > 0)
        diag_warning(NOWHERE, "sentences %s: %ju non-projective, %ju with no tree%s",
                     run->memory || run->trace ? "left out" : "given an empty line",
                     (uintmax_t)counts[NONPROJECTIVE], (uintmax_t)counts[TREELESS],
                     counts[NONPROJECTIVE] > 0 ? "; conllu-lift makes trees projective" : "");
    if (run->memory && counts[TRANSITIONS] + counts[NONPROJECTIVE] + counts[TREELESS] > 0)
        buffer_add_string(&totals->out, "system\tcost\tconfigurations\tcumulative_percent\n");
    for (size_t i = 0; i < SYSTEMS; i++)
        costs_add_rows(&totals->out, transition_systems[i]->name, &run->costs[i]);
    if (run->plot) {
        buffer svg = {0};
        costs_plot(&svg, run->costs, run->shuffle);
        totals->status = exit_worse(totals->status, output_whole(run->plot, &svg));
        buffer_free(&svg);
    }
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-oracle",
        .operands = "[FILE]...",
        .summary = "Print the transitions that build each tree, or their memory cost.",
        .example = "conllu-oracle --memory --plot=cost.svg train.conllu",
        .shared = CLI_TABLE,
        .options = options,
    };
    oracle_run run = {.system = SYSTEMS};
    cli_settings settings = cli_parse(&command, argc, argv, &run);
    if (run.trace && run.memory)
        cli_refuse("--trace cannot go with --memory or --plot");
    cli_report(&settings, run.memory || run.trace);
    filter report = {
        .emit = emit,
        .columns = run.memory ? COLUMN(CONLLU_HEAD) : TREE_COLUMNS,
        .takes_treeless = true,
        .state_size = sizeof run.costs,
        .free_state = free_costs,
        .gather = gather,
        .end = end,
        .header = run.trace ? TRACE_HEADER : NULL,
        .counted = {[TRANSITIONS] = "transitions", [NONPROJECTIVE] = "sentences non-projective"},
    };
    exit_status status = filter_run(&report, &settings, &run);
    free_costs(run.costs);
    return (int)status;
}
