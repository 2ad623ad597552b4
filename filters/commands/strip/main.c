/* conllu-strip: take annotation or words out of a treebank. */
#include "algorithms/prepare/strip.h"
#include "algorithms/query/query.h"
#include "algorithms/references/mentions.h"
#include "algorithms/references/references.h"
#include "driver/filter.h"

enum { ONCE_MISC_IDS, ONCE_ORDER, ONCE_QUERY };
enum { COUNT_SEEN, COUNT_WORDS, COUNT_SENTENCES };

typedef struct {
    named_column columns[UINT8_MAX];
    size_t column_count;
    word_query where;
    bool tree, ranges, subtypes, comments, punct;
} config;

static bool take_columns(void *context, const cli_option *option, const char *value)
{
    (void)option;
    config *c = context;
    conllu_span list = span_of(value);
    for (conllu_span name; span_split(&list, ',', &name);) {
        mistake why;
        if (c->column_count == COUNT_OF(c->columns))
            return cli_misuse("--columns: too many columns");
        if (!column_parse(name, &c->columns[c->column_count], &why))
            return cli_misuse("--columns: %s", why.text);
        if (c->columns[c->column_count++].standard == CONLLU_ID)
            return cli_misuse("--columns: ID cannot be taken out");
    }
    return true;
}

static bool take_tree(void *context, const cli_option *option, const char *value)
{
    (void)value;
    ((config *)context)->tree = true;
    return take_columns(context, option, "HEAD,DEPREL,DEPS");
}

static bool take_enhanced(void *context, const cli_option *option, const char *value)
{
    (void)value;
    return take_columns(context, option, "DEPS");
}

/* For --where, and for --punct, which has no value. */
static bool take_words(void *context, const cli_option *option, const char *value)
{
    config *c = context;
    mistake why;
    c->punct |= !value;
    return query_add_condition(&c->where, span_of(value ? value : "UPOS=PUNCT"), &why) ||
           cli_misuse("--%s: %s", option->name, why.text);
}

static const cli_option options[] = {
    {"tree", NULL, "all that tells of the tree: a parser's input", OPTION_CALL(take_tree)},
    {"columns", "LIST", "these columns, such as LEMMA,XPOS, leaving _", OPTION_CALL(take_columns)},
    {"enhanced", NULL, "DEPS and empty nodes", OPTION_CALL(take_enhanced)},
    {"ranges", NULL, "multiword tokens, leaving their words", OPTION_FLAG(config, ranges)},
    {"subtypes", NULL, ":poss and the like, from DEPREL", OPTION_FLAG(config, subtypes)},
    {"comments", NULL, "all but sent_id, text and global.*", OPTION_FLAG(config, comments)},
    {"where", "CONDITION", "these words, as in 'UPOS=INTJ&DEPREL!=root'", OPTION_CALL(take_words)},
    {"punct", NULL, "the words whose UPOS is PUNCT", OPTION_CALL(take_words)},
    {0},
};

static conllu_status strip_words(job *j, conllu_sentence *sentence, bool *renumbered)
{
    const word_query *where = &((const config *)j->config)->where;
    conllu_id words = conllu_sentence_words(sentence);
    bool *gone = SCRATCH_ZEROED(&j->work, bool, words + 1);
    field_scope scope;
    conllu_status status = gone ? query_scope(&j->work, where, sentence, &scope) : CONLLU_NO_MEMORY;
    if (status != CONLLU_OK)
        return status;
    if (scope.warning)
        job_warning_once(j, ONCE_QUERY, place_of(j->file, sentence, 0), "%s", scope.warning);
    conllu_id count = 0;
    for (conllu_id id = 1; id <= words; id++) {
        gone[id] = word_meets_any(where, &scope, id);
        *renumbered |= count > 0 && !gone[id];
        count += gone[id];
    }
    j->omit = count == words;
    j->counts[COUNT_SEEN]++;
    j->counts[COUNT_WORDS] += count;
    j->counts[COUNT_SENTENCES] += j->omit;
    if (count == 0)
        return CONLLU_OK;
    if (j->omit) { /* only one warning matters: a bracket has its partner in another sentence */
        status = mentions_withdraw(&j->work, sentence, gone);
        j->work.warning = j->work.warning_slot == WARN_BRACKETS ? j->work.warning : NULL;
        return status;
    }
    size_t line;
    const char *name = columns_in_word_order(sentence, gone, &line);
    if (name)
        job_warning_once(j, ONCE_ORDER, place_of(j->file, sentence, line), WORD_ORDER_WARNING,
                         name);
    return prune_words(&j->work, sentence, gone);
}

/* Words go first, so that a condition sees what the other options take out. */
static conllu_status convert(job *j, conllu_sentence *sentence)
{
    const config *c = j->config;
    bool has_words = conllu_sentence_words(sentence) > 0;
    bool renumbered = false;
    conllu_status status = CONLLU_OK;
    if (c->where.condition_count > 0 && has_words)
        status = strip_words(j, sentence, &renumbered);
    if (status == CONLLU_OK && c->ranges)
        status = strip_ranges(&j->work, sentence);
    if (status == CONLLU_OK && c->subtypes)
        status = strip_subtypes(&j->work, sentence);
    if (status == CONLLU_OK && c->tree)
        status = references_drop_second_tree(&j->work, sentence);
    if (status == CONLLU_OK && c->column_count > 0 && has_words)
        status = strip_columns(&j->work, sentence, c->columns, c->column_count);
    if (status == CONLLU_OK && c->comments)
        status = strip_comments(&j->work, sentence);
    j->omit |= conllu_sentence_lines(sentence) == 0;
    size_t line;
    const char *item = renumbered ? sentence_misc_with_ids(sentence, false, &line) : NULL;
    if (item)
        job_warning_once(j, ONCE_MISC_IDS, place_of(j->file, sentence, line), MISC_IDS_WARNING,
                         item);
    return status;
}

static void end(filter_totals *totals)
{
    const config *c = totals->config;
    if (totals->counts[COUNT_SEEN] > 0 && totals->counts[COUNT_WORDS] == 0)
        diag_warning(NOWHERE, "no word was taken out, as none %s%s",
                     c->punct ? "has the UPOS PUNCT; for other tags, use --where"
                              : "meets the condition",
                     c->where.hint.text);
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-strip",
        .operands = "[FILE]...",
        .summary = "Take out of a treebank what the options name.",
        .example = "conllu-strip --tree test.conllu > blind.conllu",
        .options = options,
    };
    filter stripper = {
        .convert = convert,
        .takes_treeless = true,
        .takes_wordless = true,
        .end = end,
        .counted = {[COUNT_WORDS] = "words taken out", [COUNT_SENTENCES] = "sentences left empty"},
    };
    config c = {0};
    cli_settings settings = cli_parse(&command, argc, argv, &c);
    bool drops = c.where.condition_count > 0;
    if (c.column_count == 0 && !drops && !c.ranges && !c.subtypes && !c.comments)
        cli_refuse("say what to take out, such as --tree");
    stripper.removes_nodes = drops;
    for (size_t i = 0; i < c.column_count; i++)
        stripper.removes_nodes |= c.columns[i].standard == CONLLU_DEPS;
    stripper.boundaries = c.comments ? BOUNDARIES_LOST
                          : drops    ? BOUNDARIES_CARRIED
                                     : BOUNDARIES_UNTOUCHED;
    exit_status status = filter_run(&stripper, &settings, &c);
    query_free(&c.where);
    return (int)status;
}
