/* conllu-oracle: print the transitions that build each tree, or their memory cost. */
#include "algorithms/projectivity/projectivity.h"
#include "algorithms/transition/trace.h"
#include "commands/oracle/costs.h"
#include "driver/filter.h"
#include "driver/output.h"

enum { KEY_SYSTEM = CLI_FIRST_KEY, KEY_ROOT, KEY_TRACE, KEY_MEMORY, KEY_SHUFFLE, KEY_PLOT };
enum { TRANSITIONS, NONPROJECTIVE, TREELESS };

static const cli_option options[] = {
    {"system", KEY_SYSTEM, "arc-eager|arc-standard|left-corner",
     "default: arc-eager; with --memory, all three"},
    {"root", KEY_ROOT, "last|first|none", "where the dummy root goes (default: last)"},
    {"trace", KEY_TRACE, NULL, "show stack, buffer and new arc at each step"},
    {"memory", KEY_MEMORY, NULL, "count the configurations with each memory cost"},
    {"shuffle", KEY_SHUFFLE, "SEED", "give each tree a random projective word order"},
    {"plot", KEY_PLOT, "FILE", "as --memory, and draw the curves as SVG"},
    {0},
};

typedef struct {
    unsigned system;
    bool system_named;
    unsigned root;
    bool trace;
    bool memory;
    bool shuffle;
    uint64_t seed;
    const char *plot;
    cost_table costs[SYSTEMS];
} oracle_run;

static bool take(void *config, const cli_option *option, const char *value)
{
    oracle_run *run = config;
    switch (option->key) {
    case KEY_SYSTEM:
        run->system_named = true;
        return cli_choice(option, value, &run->system);
    case KEY_ROOT:
        return cli_choice(option, value, &run->root);
    case KEY_SHUFFLE:
        run->shuffle = true;
        return cli_number(option, value, 0, UINT64_MAX, &run->seed);
    case KEY_TRACE:
        run->trace = true;
        break;
    case KEY_PLOT:
        if (value[0] == '\0' || strcmp(value, "-") == 0)
            return cli_misuse("--plot needs a file name");
        run->plot = value;
        run->memory = true;
        break;
    default:
        run->memory = true;
    }
    return !(run->trace && run->memory) || cli_misuse("--trace cannot go with --memory or --plot");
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
        if (i == run->system || (run->memory && !run->system_named))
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
        costs_free((cost_table *)state + i);
}

static void gather(filter_totals *totals, job *j)
{
    oracle_run *run = totals->config;
    for (size_t i = 0; i < SYSTEMS; i++)
        totals->out.failed |= !costs_move(&run->costs[i], (cost_table *)j->state + i);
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
        buffer_add_string(&totals->out, COSTS_HEADER);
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
        .take = take,
    };
    oracle_run run = {0};
    cli_settings settings;
    exit_status status;
    if (!cli_parse(&command, argc, argv, &run, &settings, &status) ||
        !cli_report(&settings, run.memory || run.trace))
        return (int)status;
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
    status = filter_run(&report, &settings, &run);
    free_costs(run.costs);
    return (int)status;
}
