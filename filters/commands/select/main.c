/* conllu-select: write the sentences that pass some tests, a sample of them, or a shuffle. */
#include "algorithms/prepare/reservoir.h"
#include "base/forms.h"
#include "commands/select/select.h"

#include <stdlib.h>

enum { ONCE_QUERY, ONCE_FORMLESS, ONCE_NO_NEWDOC };
enum { COUNT_SELECTED };

typedef struct {
    sieve sieve;
    bool invert, shuffle, by_document, boundaries;
    uint64_t sample, total_words; /* 0 without the option */

    /* The rest changes as the input goes by, and so serves only a run that is in order. */
    symbols seen;
    reservoir drawn;
    holder holder;
    buffer document; /* the one being read */
    document_verdict verdict;
    uint64_t documents; /* that have words, with this one */
    uint64_t begun;     /* the job's count of documents at this one's first word; 0 before that */
    bool passes;
} selection;

static bool take_test(void *context, const cli_option *option, const char *value)
{
    mistake why;
    return sieve_add(&((selection *)context)->sieve, (test_kind)option->constant, value, &why) ||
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
    {"invert", NULL, "the others", OPTION_FLAG(selection, invert)},
    {"sample", "N", "then keep N at random", OPTION_NUMBER(selection, sample, 1, UINT32_MAX)},
    {"shuffle", NULL, "then put them in random order", OPTION_FLAG(selection, shuffle)},
    {"total-words", "N", "then stop once N words are written",
     OPTION_NUMBER(selection, total_words, 1, UINT64_MAX), .since = RELEASE_1_2},
    {"documents", NULL, "test, count and keep whole documents", OPTION_FLAG(selection, by_document),
     .since = RELEASE_1_2},
    {"boundaries", NULL, "pass on a dropped # newdoc or # newpar",
     OPTION_FLAG(selection, boundaries), .since = RELEASE_1_2},
    {"seed", "N", "for folds, samples and shuffles (default: 1)",
     OPTION_NUMBER(selection, sieve.seed, 0, UINT64_MAX)},
    {0},
};

static bool draws(const selection *c)
{
    return c->sample > 0 || c->shuffle;
}

static bool has_enough_words(const selection *c)
{
    return c->total_words > 0 && c->holder.words >= c->total_words;
}

static inline conllu_status judge(job *j, const conllu_sentence *sentence, uint64_t number,
                                  bool *passes)
{
    selection *c = j->config;
    field_scope scope;
    conllu_status status = query_scope(&j->work, &c->sieve.where, sentence, &scope);
    if (status != CONLLU_OK)
        return status;
    if (scope.warning)
        job_warning_once(j, ONCE_QUERY, place_of(j->file, sentence, 0), "%s", scope.warning);
    if (c->sieve.reads_forms && is_formless(sentence))
        job_warning_once(j, ONCE_FORMLESS, place_of(j->file, sentence, 0), FORMLESS_WARNING);
    return sieve_judge(&j->work, &c->sieve, &scope, number, &c->seen,
                       c->by_document ? &c->verdict : NULL, passes);
}

static conllu_status select_sentence(job *j, conllu_sentence *sentence)
{
    selection *c = j->config;
    conllu_id words = conllu_sentence_words(sentence);
    bool passes = c->sieve.count + c->sieve.where.condition_count == 0 && !c->sieve.unique;
    /* Lone comments share the place of the sentence after them. */
    conllu_status status =
        passes ? CONLLU_OK : judge(j, sentence, j->sentences + (words == 0), &passes);
    if (status != CONLLU_OK)
        return status;
    j->enough = c->sieve.counts_places && !c->invert && j->sentences >= c->sieve.last_place;
    if (passes == c->invert || (words == 0 && c->sample > 0))
        return CONLLU_OK;
    if (words > 0 && draws(c)) {
        buffer *room;
        status = reservoir_offer(&c->drawn, &room);
        return room ? holder_add(&c->holder, room, j, sentence, span_of("")) : status;
    }
    j->counts[COUNT_SELECTED] += words > 0;
    job_write(j, sentence);
    if (c->total_words > 0) {
        c->holder.words += words;
        j->enough |= has_enough_words(c);
    }
    return CONLLU_OK;
}

/* What is left at the end of an input without any word passes only if there are no tests. */
static conllu_status end_document(selection *c)
{
    size_t tests = c->sieve.count + c->sieve.where.condition_count;
    bool is_kept = (c->begun ? c->passes : tests == 0) != c->invert;
    buffer *room = NULL;
    conllu_status status = CONLLU_OK;
    if (is_kept && c->begun && draws(c))
        status = reservoir_offer(&c->drawn, &room);
    else if (is_kept && c->sample == 0 && !has_enough_words(c))
        holder_write(&c->holder, buffer_span(&c->document));
    if (room)
        buffer_add(room, buffer_span(&c->document));
    c->document.size = 0;
    c->begun = 0;
    memset(c->verdict.passed, 0, (tests + 1) * sizeof(bool));
    return room && room->failed ? CONLLU_NO_MEMORY : status;
}

/* `copy` is as for holder_add. Lone comments and malformed sentences are not judged. */
static conllu_status add_to_document(job *j, conllu_sentence *sentence, conllu_span copy)
{
    selection *c = j->config;
    conllu_status status = c->begun && c->begun != j->documents ? end_document(c) : CONLLU_OK;
    j->enough = has_enough_words(c) || (!c->begun && c->sieve.counts_places && !c->invert &&
                                        c->documents >= c->sieve.last_place);
    if (status != CONLLU_OK || j->enough)
        return status;
    bool is_judged = copy.size == 0 && conllu_sentence_words(sentence) > 0;
    c->verdict.id = (conllu_span){NULL, 0};
    if (is_judged && !c->begun) {
        wide_comment newdoc = wide_comment_find(buffer_span(&j->work.in_force), WIDE_NEWDOC);
        if (!newdoc.kind)
            job_warning_once(j, ONCE_NO_NEWDOC, place_of(j->file, sentence, 0),
                             "no # newdoc comes before this sentence, so all up to the next one, "
                             "or to the end of the file, is one document");
        c->verdict.id = newdoc.kind ? newdoc.value : span_of("");
        c->begun = j->documents;
        c->documents++;
    }
    if (is_judged)
        status = judge(j, sentence, c->documents, &c->passes);
    return status == CONLLU_OK ? holder_add(&c->holder, &c->document, j, sentence, copy) : status;
}

static conllu_status select_document(job *j, conllu_sentence *sentence)
{
    return add_to_document(j, sentence, span_of(""));
}

static void begin(filter_totals *totals)
{
    selection *c = totals->config;
    c->holder = (holder){totals, c->shuffle, .documents = c->by_document};
    c->drawn = (reservoir){.limit = c->sample > 0 ? c->sample : UINT64_MAX,
                           .shuffles = c->shuffle,
                           .random.state = c->sieve.seed};
}

static void end_input(filter_totals *totals)
{
    if (end_document(totals->config) != CONLLU_OK)
        totals->status = diag_no_memory();
}

static void end(filter_totals *totals)
{
    selection *c = totals->config;
    reservoir *drawn = &c->drawn;
    holder *h = &c->holder;
    reservoir_arrange(drawn);
    for (size_t i = 0; i < drawn->count && !has_enough_words(c) && totals->status != EXIT_TROUBLE;
         i++)
        holder_write(h, buffer_span(&drawn->items[i].text));
    if (totals->status == EXIT_TROUBLE)
        return;
    if ((totals->counts[COUNT_SELECTED] += h->sentences) == 0)
        diag_warning(NOWHERE, "no sentence was selected%s", c->sieve.where.hint.text);
    else if (drawn->count < c->sample)
        diag_warning(NOWHERE, "the sample is short: %zu of %ju %s", drawn->count,
                     (uintmax_t)c->sample, c->by_document ? "documents" : "sentences");
    else if (h->words < c->total_words)
        diag_warning(NOWHERE, "the output is short: %ju of %ju words", (uintmax_t)h->words,
                     (uintmax_t)c->total_words);
}

static exit_status run(selection *c, const cli_settings *settings)
{
    const sieve *s = &c->sieve;
    size_t tests = s->count + s->where.condition_count;
    bool holds = draws(c) || c->by_document;
    bool searches = tests > 0 && !s->divides && !holds;
    const filter selector = {
        .emit = c->by_document ? select_document : select_sentence,
        .emits_conllu = true,
        .columns = s->reads_forms ? COLUMN(CONLLU_FORM) : 0,
        .takes_treeless = true,
        .takes_wordless = true,
        .in_order = s->counts_places || s->unique || holds || c->total_words > 0,
        .boundaries = c->boundaries || c->by_document ? BOUNDARIES_CARRIED
                      : searches                      ? BOUNDARIES_LOST
                                                      : BOUNDARIES_WATCHED,
        .holds = holds,
        .hold_malformed = c->by_document ? add_to_document : NULL,
        .begin = begin,
        .end_input = c->by_document ? end_input : NULL,
        .end = end,
        .counted = {[COUNT_SELECTED] = "sentences selected"},
    };
    if (!(c->verdict.passed = calloc(tests + 1, sizeof(bool))))
        return diag_no_memory();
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
    selection c = {.sieve.seed = 1};
    cli_settings settings = cli_parse(&command, argc, argv, &c);
    if (c.boundaries && c.shuffle)
        cli_refuse("--boundaries and --shuffle cannot go together; use --documents");
    exit_status status = run(&c, &settings);
    sieve_free(&c.sieve);
    symbols_free(&c.seen);
    reservoir_free(&c.drawn);
    buffer_free(&c.document);
    free(c.verdict.passed);
    return (int)status;
}
