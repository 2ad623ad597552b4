/* conllu-select: write the sentences that pass some tests, a sample of them, or a shuffle. */
#include "algorithms/prepare/reservoir.h"
#include "base/forms.h"
#include "commands/select/lists.h"
#include "driver/filter.h"

enum { ONCE_QUERY, ONCE_FORMLESS };
enum { COUNT_SELECTED };

typedef struct {
    sieve sieve;
    bool invert;
    bool shuffle;
    uint64_t sample; /* 0 without --sample */
    /* These change as the input goes by, so they serve only a run that is in order. */
    symbols *seen;
    reservoir *held;
} config;

static bool take_test(void *context, const cli_option *option, const char *value)
{
    mistake why;
    return sieve_add(&((config *)context)->sieve, (test_kind)option->constant, value, &why) ||
           cli_misuse("--%s: %s", option->name, why.text);
}

static const cli_option options[] = {
    {"words", "RANGE", "of this length: 5-40, -40, 5-", OPTION_CALL(take_test),
     .constant = TEST_WORDS},
    {"where", "COND", "with such a word: 'DEPREL=obj&head.UPOS!=VERB'", OPTION_CALL(take_test),
     .constant = TEST_WHERE},
    {"comment", "TEST", "with such a comment: KEY=VALUE, KEY~REGEX", OPTION_CALL(take_test),
     .constant = TEST_COMMENT},
    {"ids", "FILE", "with a sent_id that is a line of FILE", OPTION_CALL(take_test),
     .constant = TEST_IDS},
    {"number", "RANGE", "at these places in the input: 1-100,250", OPTION_CALL(take_test),
     .constant = TEST_NUMBER},
    {"fold", "K/N", "in these folds, by a hash of the FORMs: 3-10/10", OPTION_CALL(take_test),
     .constant = TEST_FOLD},
    {"unique", NULL, "whose FORMs have not come before", OPTION_CALL(take_test),
     .constant = TEST_UNIQUE},
    {"exclude", "FILE", "whose FORMs are no sentence of FILE", OPTION_CALL(take_test),
     .constant = TEST_EXCLUDE},
    {"invert", NULL, "the others", OPTION_FLAG(config, invert)},
    {"sample", "N", "then keep N at random", OPTION_NUMBER(config, sample, 1, UINT32_MAX)},
    {"shuffle", NULL, "then put them in random order", OPTION_FLAG(config, shuffle)},
    {"seed", "N", "for folds, samples and shuffles (default: 1)",
     OPTION_NUMBER(config, sieve.seed, 0, UINT64_MAX)},
    {0},
};

static conllu_status emit(job *j, conllu_sentence *sentence)
{
    const config *c = j->config;
    bool has_words = conllu_sentence_words(sentence) > 0;
    bool passes = false;
    field_scope scope;
    conllu_status status = query_scope(&j->work, &c->sieve.where, sentence, &scope);
    /* Lone comments share the place of the sentence after them. */
    if (status == CONLLU_OK)
        status =
            sieve_judge(&j->work, &c->sieve, &scope, j->sentences + !has_words, c->seen, &passes);
    if (status != CONLLU_OK)
        return status;
    if (scope.warning)
        job_warning_once(j, ONCE_QUERY, place_of(j->file, sentence, 0), "%s", scope.warning);
    if (c->sieve.reads_forms && is_formless(sentence))
        job_warning_once(j, ONCE_FORMLESS, place_of(j->file, sentence, 0), FORMLESS_WARNING);
    j->enough = c->sieve.counts_places && !c->invert && j->sentences >= c->sieve.last_place;
    if (passes == c->invert)
        return CONLLU_OK;
    j->counts[COUNT_SELECTED] += has_words;
    if (has_words && (c->sample > 0 || c->shuffle))
        return reservoir_offer(c->held, sentence);
    if (c->sample == 0)
        job_write(j, sentence);
    return CONLLU_OK;
}

static void end(filter_totals *totals)
{
    const config *c = totals->config;
    reservoir *held = c->held;
    uint64_t *selected = &totals->counts[COUNT_SELECTED];
    if (*selected == 0)
        diag_warning(NOWHERE, "no sentence was selected%s", c->sieve.where.hint.text);
    else if (c->sample > 0 && *selected < held->limit)
        diag_warning(NOWHERE, "the sample is short: %ju of %ju sentences", (uintmax_t)*selected,
                     (uintmax_t)held->limit);
    else if (c->sample > 0)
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
        .in_order = c->sieve.counts_places || c->sieve.unique || c->sample > 0 || c->shuffle,
        .end = end,
        .counted = {[COUNT_SELECTED] = "sentences selected"},
    };
    *c->held = (reservoir){.limit = c->sample > 0 ? c->sample : UINT64_MAX,
                           .shuffles = c->shuffle,
                           .random.state = c->sieve.seed};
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
    };
    config c = {.sieve.seed = 1, .seen = &(symbols){0}, .held = &(reservoir){0}};
    cli_settings settings;
    exit_status status;
    if (cli_parse(&command, argc, argv, &c, &settings, &status))
        status = run(&c, &settings);
    sieve_free(&c.sieve);
    symbols_free(c.seen);
    reservoir_free(c.held);
    return (int)status;
}
