/* conllu-select: write the sentences that pass some tests, a sample of them, or a shuffle. */
#include "algorithms/prepare/reservoir.h"
#include "commands/select/lists.h"
#include "driver/filter.h"

enum { KEY_INVERT = CLI_FIRST_KEY, KEY_SAMPLE, KEY_SHUFFLE, KEY_SEED, KEY_TEST };
enum { ONCE_NO_HEADS };
enum { COUNT_SELECTED };

typedef struct {
    sieve sieve;
    bool invert;
    /* These change as the input goes by, so they serve only a run that is in order. */
    symbols *seen;
    reservoir *held;
} config;

static const cli_option options[] = {
    {"words", KEY_TEST + TEST_WORDS, "RANGE", "of this length: 5-40, -40, 5-"},
    {"where", KEY_TEST + TEST_WHERE, "COND", "with such a word: 'DEPREL=obj&head.UPOS!=VERB'"},
    {"comment", KEY_TEST + TEST_COMMENT, "TEST", "with such a comment: KEY=VALUE, KEY~REGEX"},
    {"ids", KEY_TEST + TEST_IDS, "FILE", "with a sent_id that is a line of FILE"},
    {"number", KEY_TEST + TEST_NUMBER, "RANGE", "at these places in the input: 1-100,250"},
    {"fold", KEY_TEST + TEST_FOLD, "K/N", "in these folds, by a hash of the FORMs: 3-10/10"},
    {"unique", KEY_TEST + TEST_UNIQUE, NULL, "whose FORMs have not come before"},
    {"exclude", KEY_TEST + TEST_EXCLUDE, "FILE", "whose FORMs are no sentence of FILE"},
    {"invert", KEY_INVERT, NULL, "the others"},
    {"sample", KEY_SAMPLE, "N", "then keep N at random"},
    {"shuffle", KEY_SHUFFLE, NULL, "then put them in random order"},
    {"seed", KEY_SEED, "N", "for folds, samples and shuffles (default: 1)"},
    {0},
};

static bool take(void *context, const cli_option *option, const char *value)
{
    config *c = context;
    mistake why;
    switch (option->key) {
    case KEY_INVERT:
        return c->invert = true;
    case KEY_SAMPLE:
        return cli_number(option, value, 1, UINT32_MAX, &c->held->limit);
    case KEY_SHUFFLE:
        return c->held->shuffles = true;
    case KEY_SEED:
        return cli_number(option, value, 0, UINT64_MAX, &c->sieve.seed);
    default:
        return sieve_add(&c->sieve, (test_kind)(option->key - KEY_TEST), value, &why) ||
               cli_misuse("--%s: %s", option->name, why.text);
    }
}

static bool samples(const config *c)
{
    return c->held->limit < UINT64_MAX;
}

static conllu_status emit(job *j, conllu_sentence *sentence)
{
    const config *c = j->config;
    bool has_words = conllu_sentence_words(sentence) > 0;
    bool passes = false;
    /* Lone comments share the place of the sentence after them. */
    conllu_status status =
        sieve_judge(&j->work, &c->sieve, sentence, j->sentences + !has_words, c->seen, &passes);
    if (status != CONLLU_OK)
        return status;
    if (c->sieve.where.needs_tree && has_words && !conllu_sentence_has_tree(sentence))
        job_warning_once(j, ONCE_NO_HEADS, place_of(j->file, sentence, 0), NO_HEADS_WARNING);
    j->enough = c->sieve.counts_places && !c->invert && j->sentences >= c->sieve.last_place;
    if (passes == c->invert)
        return CONLLU_OK;
    j->counts[COUNT_SELECTED] += has_words;
    if (has_words && (samples(c) || c->held->shuffles))
        return reservoir_offer(c->held, sentence);
    if (!samples(c))
        job_write(j, sentence);
    return CONLLU_OK;
}

static void end(filter_totals *totals)
{
    const config *c = totals->config;
    reservoir *held = c->held;
    uint64_t *selected = &totals->counts[COUNT_SELECTED];
    if (*selected == 0)
        diag_warning(NOWHERE, "no sentence was selected");
    else if (samples(c) && *selected < held->limit)
        diag_warning(NOWHERE, "the sample is short: %ju of %ju sentences", (uintmax_t)*selected,
                     (uintmax_t)held->limit);
    else if (samples(c))
        *selected = held->limit;
    reservoir_arrange(held);
    for (size_t i = 0; i < held->count && totals->status != EXIT_TROUBLE; i++) {
        const held_sentence *item = &held->items[i];
        totals_write(totals, (conllu_span){item->text, item->size},
                     symbols_text(&held->columns, item->columns), item->declares);
    }
}

static exit_status run(config *c, const cli_settings *settings)
{
    const filter selector = {
        .emit = emit,
        .emits_conllu = true,
        .columns = c->sieve.reads_forms ? COLUMN(CONLLU_FORM) : 0,
        .takes_treeless = true,
        .takes_wordless = true,
        .in_order = c->sieve.counts_places || c->sieve.unique || samples(c) || c->held->shuffles,
        .end = end,
        .counted = {[COUNT_SELECTED] = "sentences selected"},
    };
    c->held->random.state = c->sieve.seed;
    exit_status status = lists_read(&c->sieve, settings);
    return status == EXIT_TROUBLE ? status : exit_worse(status, filter_run(&selector, settings, c));
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-select",
        .operands = "[FILE]...",
        .summary = "Write the sentences that pass all these tests, as they are.",
        .example = "conllu-select --words=5-40 --sample=200 train.conllu > small.conllu",
        .options = options,
        .take = take,
    };
    config c = {.sieve.seed = 1, .seen = &(symbols){0}, .held = &(reservoir){.limit = UINT64_MAX}};
    cli_settings settings;
    exit_status status;
    if (cli_parse(&command, argc, argv, &c, &settings, &status))
        status = run(&c, &settings);
    sieve_free(&c.sieve);
    symbols_free(c.seen);
    reservoir_free(c.held);
    return (int)status;
}
