/* conllu-incremental: parse word by word, and say which part of the tree is sure. */
#include "algorithms/references/references.h"
#include "commands/incremental/reading.h"
#include "commands/incremental/report.h"
#include "driver/filter.h"
#include "driver/operands.h"

#include <stdlib.h>

enum { PARSED, RECOVERED, EXACT, WITH_FEATS };
enum { MOST_WIDTH = 100000 };

typedef struct {
    const char *grammar_path;
    grammar grammar;
    const char *answer_option; /* the name of the one that was given */
    bool text;
    reading_terms terms;
    uint64_t traced; /* sentences */
    report report;
} choices;

typedef struct {
    reading reading;
    buffer rows; /* of the trace; only the hook knows their sentences' numbers */
    report report;
} job_state;

static bool take_answer(void *config, const cli_option *option, const char *value)
{
    choices *chosen = config;
    unsigned answer = option->constant;
    if (chosen->answer_option && chosen->answer_option != option->name)
        return cli_misuse("--%s cannot go with --%s", option->name, chosen->answer_option);
    if (value && !option_choice(option, value, &answer))
        return false;
    chosen->answer_option = option->name;
    chosen->terms.answer = (answer_kind)answer;
    return true;
}

static bool take_probability(void *field, const cli_option *option, const char *value)
{
    char *end;
    double *p = field;
    *p = strtod(value, &end);
    return (end > value && !*end && *p >= 0 && *p <= 1) ||
           cli_misuse("--%s takes a number from 0 to 1, not '%s'", option->name,
                      quoted(span_of(value)).text);
}

static bool take_feats(void *field, const cli_option *option, const char *value)
{
    const char **list = field;
    *list = value ? value : DEFAULT_FEATS;
    return (!strpbrk(*list, "=| ") && !list_has(span_of(*list), ',', span_of(""))) ||
           cli_misuse("--%s takes names between commas, as in Case,Number, not '%s'", option->name,
                      quoted(span_of(*list)).text);
}

static const cli_option options[] = {
    {"grammar", "FILE", "the treebank to count: CoNLL-U, or brackets",
     OPTION_TEXT(choices, grammar_path)},
    {"feats", "[=LIST]", "use FEATS too (default: " DEFAULT_FEATS ")",
     OPTION_FIELD(choices, grammar.feats.list, take_feats), .since = RELEASE_1_2},
    {"beam", "N", "keep the N likeliest partial trees (default: 500)",
     OPTION_NUMBER(choices, terms.width, 1, MOST_WIDTH)},
    {"prune", "RATIO", "drop trees under RATIO of best (default: 0.0001)",
     OPTION_FIELD(choices, terms.prune, take_probability), .since = RELEASE_1_2},
    {"threshold", "P", "the validity to commit at (default: 0.9)",
     OPTION_FIELD(choices, terms.threshold, take_probability)},
    {"text", NULL, "read words between spaces, a sentence a line", OPTION_FLAG(choices, text)},
    {"format", "conllu|bracket", "how to write each best tree", OPTION_CALL(take_answer)},
    {"trace", NULL, "write a row a word: surprisal, and what is sure", OPTION_CALL(take_answer),
     .constant = ANSWER_TRACE},
    {"report", NULL, "write precision and delay, by the input's trees", OPTION_CALL(take_answer),
     .constant = ANSWER_REPORT},
    {0},
};

static conllu_status read_words(job *j, const conllu_sentence *sentence, const step *gold,
                                report *judged)
{
    job_state *state = j->state;
    reading *r = &state->reading;
    conllu_status status = CONLLU_OK;
    for (conllu_id id = 1; id <= conllu_sentence_words(sentence) && status == CONLLU_OK; id++) {
        token word = {conllu_word_field(sentence, id, CONLLU_FORM),
                      conllu_word_field(sentence, id, CONLLU_UPOS),
                      feats_of_word(&r->terms->grammar->feats, sentence, id)};
        j->counts[WITH_FEATS] += word.feats != 0;
        status = reading_word(r, word);
        if (status == CONLLU_OK && r->terms->answer == ANSWER_TRACE)
            status = reading_trace(r, &state->rows);
        if (status == CONLLU_OK && gold)
            status = report_word(judged, r->beam, &r->work, gold, id);
    }
    return status == CONLLU_MALFORMED ? workspace_blame(&j->work, 0, "%s", r->work.cause) : status;
}

static conllu_status write_heads(job *j, conllu_sentence *sentence, const dependencies *d)
{
    conllu_status status = CONLLU_OK;
    for (conllu_id id = 1; id <= d->words && status == CONLLU_OK; id++) {
        status = conllu_word_set_head(sentence, id, d->heads[id]);
        if (status == CONLLU_OK)
            status = conllu_word_set_field(sentence, id, CONLLU_DEPREL, d->labels[id]);
    }
    if (status == CONLLU_OK)
        status = references_tree_replaced(&j->work, sentence, REPLACED_HEADS);
    if (status == CONLLU_OK)
        job_write(j, sentence);
    return status;
}

static conllu_status parse(job *j, conllu_sentence *sentence)
{
    const reading_terms *terms = &((const choices *)j->config)->terms;
    job_state *state = j->state;
    if (conllu_sentence_words(sentence) > READING_MOST_WORDS)
        return workspace_blame(&j->work, 0, TOO_MANY_WORDS, READING_MOST_WORDS);
    step *gold = NULL;
    report judged = {0};
    conllu_status status = reading_start(&state->reading, terms);
    if (status == CONLLU_OK && terms->answer == ANSWER_REPORT) {
        phrase_tree tree;
        status = grammar_tree_of(terms->grammar, &j->work, sentence, &tree);
        if (status == CONLLU_OK)
            status = elementary_cut(&terms->grammar->model.known, &j->work, &tree, &gold);
    }
    if (status == CONLLU_OK)
        status = read_words(j, sentence, gold, &judged);
    if (status == CONLLU_OK)
        status = reading_finish(&state->reading, &j->out);
    if (status != CONLLU_OK)
        return status;
    j->counts[PARSED]++;
    j->counts[RECOVERED] += state->reading.recovered;
    if (gold) {
        bool exact = derivation_is_valid(&state->reading.best, gold);
        report_add_sentence(&state->report, &judged, exact);
        j->counts[EXACT] += exact;
    }
    return terms->answer == ANSWER_CONLLU ? write_heads(j, sentence, &state->reading.parsed)
                                          : CONLLU_OK;
}

static void gather(filter_totals *totals, job *j)
{
    choices *chosen = totals->config;
    job_state *state = j->state;
    conllu_span rows = buffer_span(&state->rows);
    for (conllu_span row; span_split(&rows, '\n', &row) && rows.data;) {
        if (span_starts(row, "1\t") && chosen->traced++ == 0)
            buffer_add_string(&totals->out, TRACE_HEADER);
        buffer_printf(&totals->out, "%ju\t", (uintmax_t)chosen->traced);
        buffer_add(&totals->out, span_before(row, row.size + 1));
    }
    state->rows.size = 0;
    report_add(&chosen->report, &state->report);
    state->report = (report){0};
}

static void end(filter_totals *totals)
{
    const choices *chosen = totals->config;
    report_write(&totals->out, &chosen->report);
    if (chosen->grammar.feats.items.count > 0 && totals->counts[PARSED] > 0 &&
        totals->counts[WITH_FEATS] == 0)
        diag_warning(NOWHERE,
                     "--feats did nothing, as no word of the input has the grammar's FEATS");
    warn_of_recoveries(totals->counts[RECOVERED], totals->counts[PARSED]);
}

static void free_state(void *state)
{
    reading_free(&((job_state *)state)->reading);
    buffer_free(&((job_state *)state)->rows);
}

static exit_status run(choices *chosen, const cli_settings *settings, exit_status status)
{
    const grammar *g = chosen->terms.grammar;
    if (!chosen->answer_option && g->from_brackets)
        chosen->terms.answer = ANSWER_BRACKET;
    answer_kind answer = chosen->terms.answer;
    if (answer == ANSWER_CONLLU && !grammar_has_dependencies(g)) {
        cli_misuse("--format=conllu needs a grammar of CoNLL-U or of IC-fused trees");
        return EXIT_TROUBLE;
    }
    if (chosen->text && g->feats.list)
        diag_warning(NOWHERE, "--feats does nothing with --text, whose words have no FEATS");
    if (chosen->text)
        return live_run(&chosen->terms, settings, status);
    feats_advise(&g->feats, chosen->grammar_path);
    filter parser = {
        .emit = parse,
        .emits_conllu = answer == ANSWER_CONLLU,
        .mode = answer == ANSWER_REPORT ? INPUT_TREES : INPUT_WORDS,
        .columns = COLUMN(CONLLU_FORM) |
                   (answer == ANSWER_CONLLU || answer == ANSWER_REPORT ? TREE_COLUMNS : 0),
        .slow = true,
        .state_size = sizeof(job_state),
        .free_state = free_state,
        .gather = gather,
        .end = end,
        .counted = {[RECOVERED] = "sentences recovered",
                    [EXACT] = answer == ANSWER_REPORT ? "sentences exact" : NULL},
    };
    return exit_worse(status, filter_run(&parser, settings, chosen));
}

static void check_choices(const choices *chosen, const cli_settings *settings)
{
    if (!chosen->grammar_path)
        cli_refuse("--grammar=FILE must name a treebank");
    if (chosen->text && chosen->terms.answer == ANSWER_REPORT)
        cli_refuse("--report needs the input's own trees, so it cannot go with --text");
    if (strcmp(chosen->grammar_path, "-") == 0 && operands_read_stdin(settings))
        cli_refuse("standard input cannot be both the grammar and the input");
    answer_kind answer = chosen->terms.answer;
    cli_report(settings, answer == ANSWER_TRACE || answer == ANSWER_REPORT);
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-incremental",
        .operands = "--grammar=FILE [FILE]...",
        .summary = "Parse word by word, and say after each which part of the tree is sure.",
        .example = "conllu-incremental --grammar=train.conllu --text --trace",
        .shared = CLI_TABLE,
        .options = options,
    };
    static choices chosen = {
        .terms = {&chosen.grammar, .width = 500, .threshold = 0.9, .prune = 1e-4}};
    cli_settings settings = cli_parse(&command, argc, argv, &chosen);
    check_choices(&chosen, &settings);
    exit_status status = grammar_load(&chosen.grammar, chosen.grammar_path, &settings);
    if (status != EXIT_TROUBLE)
        status = run(&chosen, &settings, status);
    model_clear(&chosen.grammar.model);
    symbols_free(&chosen.grammar.feats.items);
    return (int)status;
}
