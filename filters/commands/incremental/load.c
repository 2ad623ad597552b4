/* Reading the treebank that a grammar is counted from. */
#include "algorithms/incremental/transform.h"
#include "algorithms/phrase/bracket.h"
#include "commands/incremental/grammar.h"
#include "driver/records.h"

static conllu_status learn_sentence(grammar *g, workspace *work, const conllu_sentence *sentence)
{
    conllu_id words = conllu_sentence_words(sentence);
    uint32_t *feats = SCRATCH(work, uint32_t, words + 1);
    if (!feats)
        return CONLLU_NO_MEMORY;
    for (conllu_id id = 1; id <= words; id++) {
        if (!feats_learn(&g->feats, sentence, id))
            return CONLLU_NO_MEMORY;
        feats[id] = feats_of_word(&g->feats, sentence, id);
    }
    phrase_tree tree;
    conllu_status status = grammar_tree_of(g, work, sentence, &tree);
    return status == CONLLU_OK ? model_learn(&g->model, work, &tree, feats) : status;
}

static void read_conllu(grammar *g, input *in)
{
    workspace work;
    if (!workspace_init(&work))
        in->status = diag_no_memory();
    uint64_t treeless = 0;
    g->model.known.tagless = true;
    for (const conllu_sentence *s; (s = input_next_words(in));) {
        if (!conllu_sentence_has_tree(s)) {
            treeless++;
            continue;
        }
        workspace_reset(&work);
        conllu_status status = learn_sentence(g, &work, s);
        input_judge(in, status, place_of(in->name, s, 0), work.cause);
    }
    if (treeless > 0 && g->model.known.tags.count > 0 && in->status != EXIT_TROUBLE)
        diag_warning((place){in->name, 0, NULL},
                     "%ju sentences with no tree (HEAD is _) are left out of the grammar",
                     (uintmax_t)treeless);
    workspace_free(&work);
}

/* Brackets are learnt as they are and, for as long as they all turn out to be IC-fused trees, as
 * dependencies too, which parse better. */
typedef struct {
    grammar *g;
    const char *file;
    model fused;
    bool all_fused;
    bool warned;
    phrase_tree source; /* the tree last parsed */
} bracket_reading;

static bool same_order(const catena_order *a, const catena_order *b)
{
    for (conllu_id at = 0; at < a->words; at++)
        if (a->places[at].id != b->places[at].id || a->places[at].tied != b->places[at].tied)
            return false;
    return true;
}

/* CONLLU_MALFORMED unless the tree would come back from its dependencies. */
static conllu_status learn_fused(bracket_reading *r, workspace *work, const phrase_tree *source)
{
    dependencies d;
    catena_order given;
    catena_order ruled;
    phrase_tree tree;
    conllu_status status = fused_undo(source, work, &d, &given);
    if (status == CONLLU_OK)
        status = grammar_order(r->g, work, &d, &ruled);
    if (status != CONLLU_OK)
        return status;
    const symbols *labels = &r->fused.known.labels;
    const phrase_node *root = &source->nodes[1];
    if (!same_order(&given, &ruled) || root->end < source->count ||
        (labels->count > 0 && !span_equal(root->label, symbols_text(labels, 0))))
        return CONLLU_MALFORMED;
    status = transform_from_dependencies(&tree, work, &d);
    return status == CONLLU_OK ? model_learn(&r->fused, work, &tree, NULL) : status;
}

static conllu_status parse_bracket(void *context, workspace *work, cursor *c)
{
    bracket_reading *r = context;
    return bracket_treebank_syntax.parse(&r->source, work, c);
}

static conllu_status learn_bracket(void *context, workspace *work, uint64_t line)
{
    bracket_reading *r = context;
    const phrase_tree *source = &r->source;
    if (!phrase_is_continuous(source)) {
        if (!r->warned)
            diag_warning((place){r->file, line + source->nodes[0].line, NULL},
                         "discontinuous trees are left out of the grammar, and this is the first; "
                         "conllu-lift removes crossing arcs");
        r->warned = true;
        return CONLLU_OK;
    }
    phrase_tree tree;
    conllu_status status = transform_from_treebank(&tree, work, source);
    if (status != CONLLU_OK || tree.words == 0)
        return status;
    r->g->bare &= !transform_has_top(source);
    status = model_learn(&r->g->model, work, &tree, NULL);
    if (status != CONLLU_OK || !r->all_fused)
        return status;
    status = tree.words == source->words ? learn_fused(r, work, source) : CONLLU_MALFORMED;
    r->all_fused = status == CONLLU_OK;
    return status == CONLLU_MALFORMED ? CONLLU_OK : status;
}

static void read_brackets(grammar *g, input *in)
{
    bracket_reading r = {g, in->name, .fused.known.tagless = true, .all_fused = true};
    g->bare = true;
    records_read(
        in, &(record_handler){bracket_treebank_syntax.brackets, parse_bracket, learn_bracket, &r});
    model_clear(r.all_fused ? &g->model : &r.fused);
    if (r.all_fused)
        g->model = r.fused;
}

/* A fault in the text is left to the reading that follows. */
static bool starts_with_bracket(input *in)
{
    enum { MOST_SPACE = 1 << 20 };
    in->peeking = true;
    for (size_t skipped = 0;
         skipped < MOST_SPACE && conllu_reader_read(in->reader, in->sentence) != CONLLU_END;) {
        cursor start = {conllu_sentence_source(in->sentence), 0};
        skipped += start.rest.size;
        /* Under --layout, the first word may be "(". */
        if (cursor_skip_space(&start))
            return span_starts(start.rest, "(") &&
                   !(in->settings->layout && span_starts(start.rest, "(\t"));
    }
    return false;
}

exit_status grammar_load(grammar *g, const char *path, const cli_settings *settings)
{
    rules_parse(&g->rules, &(workspace){0}, span_of(rules_shipped("paper")));
    input in;
    if (input_open(&in, path, INPUT_TEXT, TREE_COLUMNS | COLUMN(CONLLU_FORM), settings)) {
        g->from_brackets = starts_with_bracket(&in);
        if (input_start_over(&in, g->from_brackets ? INPUT_TEXT : INPUT_TREES))
            (g->from_brackets ? read_brackets : read_conllu)(g, &in);
    }
    exit_status status = input_close(&in);
    if (status != EXIT_TROUBLE && g->model.known.tags.count == 0) {
        diag_error((place){path, 0, NULL},
                   "the grammar %s; it must be CoNLL-U with heads, or trees in brackets",
                   in.bytes_read == 0 ? "is empty" : "has no trees");
        status = EXIT_TROUBLE;
    }
    return status;
}
