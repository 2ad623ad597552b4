/* conllu-catena --learn: from the inputs to a file of rules. */
#include "commands/catena/catena.h"

#include "algorithms/phrase/bracket.h"
#include "algorithms/ranking/phrasebank.h"
#include "algorithms/ranking/ranking.h"
#include "algorithms/tree/marks.h"
#include "base/table.h"
#include "driver/output.h"
#include "driver/records.h"

typedef struct {
    const char *trees; /* NULL if learning from orders */
    phrasebank treebank;
    phrase_tree tree; /* the one last parsed */
    examples examples;
    search_result result;
    workspace work;
    uint64_t sentences;
    uint64_t words;
    uint64_t unmatched; /* sentences with no order, or no tree in the treebank */
    place first_unmatched;
    bool warned_of_treeless;
} learning;

static conllu_status parse_tree(void *context, workspace *work, cursor *c)
{
    learning *l = context;
    return bracket_treebank_syntax.parse(&l->tree, work, c);
}

static conllu_status take_tree(void *context, workspace *work, uint64_t line)
{
    (void)line;
    learning *l = context;
    return phrasebank_add(&l->treebank, work, &l->tree);
}

static exit_status read_trees(learning *l, const cli_settings *settings)
{
    input in;
    if (input_open(&in, l->trees, INPUT_TEXT, 0, settings))
        records_read(&in,
                     &(record_handler){bracket_treebank_syntax.brackets, parse_tree, take_tree, l});
    exit_status status = input_close(&in);
    if (status == EXIT_TROUBLE || l->treebank.tree_count > 0)
        return status;
    diag_error((place){l->trees, 0, NULL}, "there are no trees to learn from");
    return EXIT_TROUBLE;
}

static conllu_status add_example(learning *l, const conllu_sentence *sentence, bool *matched)
{
    dependencies d;
    conllu_status status = dependencies_of(&d, &l->work, sentence);
    if (status == CONLLU_OK && l->trees) {
        wanted_phrases wanted;
        status = phrasebank_find(&l->treebank, &l->work, &d, &wanted);
        *matched = wanted.counted != NULL;
        return *matched ? phrases_add(&l->examples, &l->work, &d, &wanted) : status;
    }
    size_t line;
    conllu_span value;
    catena_order order;
    *matched = conllu_sentence_comment(sentence, CATENA_KEY, &line, &value);
    if (status != CONLLU_OK || !*matched)
        return status;
    status = order_read(&order, &l->work, sentence, line, value);
    return status == CONLLU_OK ? orders_add(&l->examples, &l->work, &d, &order) : status;
}

static void take_sentence(learning *l, input *in, const conllu_sentence *sentence)
{
    l->sentences++;
    l->words += conllu_sentence_words(sentence);
    if (!conllu_sentence_has_tree(sentence)) {
        if (!l->warned_of_treeless)
            diag_warning(place_of(in->name, sentence, 0), TREELESS_WARNING, "left out");
        l->warned_of_treeless = true;
        return;
    }
    bool matched;
    workspace_reset(&l->work);
    conllu_status status = add_example(l, sentence, &matched);
    if (status == CONLLU_OK && !matched && l->unmatched++ == 0)
        l->first_unmatched = (place){in->name, conllu_line_number(sentence, 0), NULL};
    if (status != CONLLU_OK)
        input_judge(in, status, place_of(in->name, sentence, l->work.line), l->work.cause);
}

static exit_status read_sentences(learning *l, const char *path, const cli_settings *settings)
{
    input in;
    if (input_open(&in, path, INPUT_TREES, TREE_COLUMNS | (l->trees ? COLUMN(CONLLU_FORM) : 0),
                   settings))
        for (const conllu_sentence *sentence; (sentence = input_next_words(&in));)
            take_sentence(l, &in, sentence);
    return input_close(&in);
}

/* Say what could not be used. False if too little is left. */
static bool has_enough(const learning *l)
{
    uintmax_t unmatched = l->unmatched;
    uintmax_t all = l->examples.sentences + unmatched;
    uintmax_t unused = l->treebank.tree_count - l->treebank.used;
    bool enough = l->examples.sentences > 0 && (!l->trees || unmatched <= all / 2);
    if (all == 0)
        diag_error(NOWHERE, "there are no sentences with a tree to learn from");
    else if (l->trees && unmatched > 0)
        diag_format(
            NULL, enough ? DIAG_WARNING : DIAG_ERROR, l->first_unmatched,
            "%ju of %ju sentences differ in their words from every tree of %s%s; this is the first",
            unmatched, all, l->trees, enough ? ", and are left out" : "");
    else if (unused > 0)
        diag_warning((place){l->trees, 0, NULL},
                     "%ju of %zu trees have no sentence in the input, and are left out", unused,
                     l->treebank.tree_count);
    else if (!enough)
        diag_error(NOWHERE, "no sentence has a " CATENA_KEY " line to learn from; for a file of "
                            "bracketed trees, write --learn=TREES");
    else if (unmatched > 0)
        diag_warning(l->first_unmatched,
                     "%ju of %ju sentences have no " CATENA_KEY
                     " line, and are left out; this is the first",
                     unmatched, all);
    if (enough && l->trees && l->examples.wanted == 0) {
        diag_error((place){l->trees, 0, NULL},
                   "the trees have no phrases to learn from, but for single words and sentences");
        return false;
    }
    return enough;
}

static void describe(const learning *l)
{
    const examples *e = &l->examples;
    const uint64_t *phrases = l->result.phrases;
    uint64_t made = phrases[PHRASE_FOUND] + phrases[PHRASE_WRONG] + phrases[PHRASE_HARMLESS];
    if (l->trees)
        diag_error(NOWHERE,
                   "in %ju sentences, the rules find %.1f%% of the trees' %ju phrases, and %.1f%% "
                   "of their own cross one",
                   (uintmax_t)e->sentences, percent(phrases[PHRASE_FOUND], e->wanted),
                   (uintmax_t)e->wanted, percent(phrases[PHRASE_WRONG], made));
    else
        diag_error(NOWHERE, "the rules give the same order in %ju of %ju sentences (%.1f%%)",
                   (uintmax_t)l->result.same_orders, (uintmax_t)e->sentences,
                   percent(l->result.same_orders, e->sentences));
}

static exit_status write_rules(learning *l, output *out)
{
    buffer text = {0};
    buffer_printf(&text, "# Rules for conllu-catena(1), learnt from the %s of %ju sentences.\n\n",
                  l->trees ? "phrase structure" : "orders", (uintmax_t)l->examples.sentences);
    bool fine = (l->trees || orders_finish(&l->examples, &l->work)) &&
                search_rules(&text, &l->work, &l->examples, &l->result);
    if (fine)
        output_flush(out, &text);
    buffer_free(&text);
    return fine ? EXIT_FINE : diag_no_memory();
}

exit_status learn_run(const char *trees, const cli_settings *settings)
{
    output out;
    if (!output_open(&out, settings->output))
        return EXIT_TROUBLE;
    learning l = {.trees = trees};
    exit_status status = workspace_init(&l.work) ? EXIT_FINE : diag_no_memory();
    if (status == EXIT_FINE && trees)
        status = read_trees(&l, settings);
    for (size_t i = 0; status != EXIT_TROUBLE && input_path(settings, i); i++)
        status = exit_worse(status, read_sentences(&l, input_path(settings, i), settings));
    if (status != EXIT_TROUBLE)
        status = exit_worse(status, has_enough(&l) ? write_rules(&l, &out) : EXIT_TROUBLE);
    status = output_close(&out, status);
    if (status != EXIT_TROUBLE && !settings->quiet)
        describe(&l);
    if (status != EXIT_TROUBLE && settings->verbose)
        diag_error(NOWHERE, "%ju sentences, %ju words", (uintmax_t)l.sentences, (uintmax_t)l.words);
    examples_free(&l.examples);
    phrasebank_free(&l.treebank);
    workspace_free(&l.work);
    return status;
}
