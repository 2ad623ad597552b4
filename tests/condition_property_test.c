/* Random conditions on random trees. Each piece of a condition is written out and, beside that,
 * worked out for every word straight from its definition in conllu-select(1). */
#include "algorithms/query/query.h"
#include "support/trees.h"

#include <stdlib.h>

enum { MOST_WORDS = 12, MOST_NESTING = 3 };

typedef struct {
    char of[MOST_WORDS + 1][24]; /* by ID */
} values;

typedef struct {
    random_source random;
    const conllu_sentence *sentence;
    const conllu_id *heads;
    conllu_id words;
    buffer text;
} maker;

static void add_condition(maker *m, unsigned nesting, bool *met);

static int naive_depth(const maker *m, conllu_id id)
{
    int depth = 0;
    for (; id > 0; id = m->heads[id])
        depth++;
    return depth;
}

/* NOLINTBEGIN(misc-no-recursion): as the notation does. */
static void add_children(maker *m, unsigned nesting, values *v)
{
    bool met[MOST_WORDS + 1];
    memset(met, true, sizeof met);
    buffer_add_string(&m->text, "children(");
    if (random_below(&m->random, 4) > 0)
        add_condition(m, nesting + 1, met);
    buffer_add_char(&m->text, ')');
    for (conllu_id id = 1; id <= m->words; id++) {
        int count = 0;
        for (conllu_id other = 1; other <= m->words; other++)
            count += m->heads[other] == id && met[other];
        snprintf(v->of[id], sizeof v->of[id], "%d", count);
    }
}

static void add_stepless_field(maker *m, unsigned nesting, values *v)
{
    static const conllu_column columns[] = {CONLLU_ID, CONLLU_HEAD, CONLLU_FORM, CONLLU_UPOS};
    enum { DISTANCE = COUNT_OF(columns), DEPTH, CHILDREN };
    unsigned kind = random_below(&m->random, nesting < MOST_NESTING ? CHILDREN + 1 : CHILDREN);
    if (kind == CHILDREN) {
        add_children(m, nesting, v);
        return;
    }
    if (kind < DISTANCE)
        buffer_add_string(&m->text, conllu_column_name(columns[kind]));
    else
        buffer_add_string(&m->text, kind == DEPTH ? "depth" : "distance");
    for (conllu_id id = 1; id <= m->words; id++) {
        conllu_span text =
            kind < DISTANCE ? conllu_word_field(m->sentence, id, columns[kind]) : span_of("_");
        snprintf(v->of[id], sizeof v->of[id], "%.*s", (int)text.size, text.data);
        if (kind == DEPTH)
            snprintf(v->of[id], sizeof v->of[id], "%d", naive_depth(m, id));
        else if (kind == DISTANCE && m->heads[id] > 0)
            snprintf(v->of[id], sizeof v->of[id], "%d", abs((int)id - (int)m->heads[id]));
    }
}

/* A step, and then any field. */
static void add_field(maker *m, unsigned nesting, bool needs_step, values *v)
{
    static const char *const steps[] = {"head.", "next.", "prev.", "self."};
    if (!needs_step && random_below(&m->random, 3) > 0) {
        add_stepless_field(m, nesting, v);
        return;
    }
    unsigned step = random_below(&m->random, COUNT_OF(steps));
    values there;
    buffer_add_string(&m->text, steps[step]);
    add_field(m, nesting, false, &there);
    for (conllu_id id = 1; id <= m->words; id++) {
        conllu_id to = (const conllu_id[]){m->heads[id], id + 1, id - 1, id}[step];
        snprintf(v->of[id], sizeof v->of[id], "%s", to > 0 && to <= m->words ? there.of[to] : "_");
    }
}

static void add_constant(maker *m, bool is_number, values *v)
{
    static const char *const constants[] = {"0", "1", "2", "3", "_", "A", "a"};
    const char *text = constants[random_below(&m->random, is_number ? 4 : COUNT_OF(constants))];
    buffer_add_string(&m->text, text);
    for (conllu_id id = 1; id <= m->words; id++)
        snprintf(v->of[id], sizeof v->of[id], "%s", text);
}

static bool is_less(const char *a, const char *b)
{
    char *ends[2];
    return strtol(a, &ends[0], 10) < strtol(b, &ends[1], 10) && !*ends[0] && !*ends[1];
}

static void add_term(maker *m, unsigned nesting, bool *met)
{
    enum { EQUAL, UNEQUAL, LESS, GREATER, CONTAINS, LACKS };
    static const char *const signs[] = {"=", "!=", "<", ">", "~", "!~"};
    unsigned sign = random_below(&m->random, COUNT_OF(signs));
    bool compares = sign == LESS || sign == GREATER;
    values left;
    values right;
    if (compares && random_below(&m->random, 5) == 0)
        add_constant(m, true, &left);
    else
        add_field(m, nesting, false, &left);
    buffer_add_string(&m->text, signs[sign]);
    if (sign >= CONTAINS || random_below(&m->random, 2) == 0)
        add_constant(m, compares, &right);
    else
        add_field(m, nesting, !compares, &right);
    for (conllu_id id = 1; id <= m->words; id++) {
        const char *a = left.of[id];
        const char *b = right.of[id];
        met[id] &= (const bool[]){strcmp(a, b) == 0, strcmp(a, b) != 0,    is_less(a, b),
                                  is_less(b, a),     strstr(a, b) != NULL, !strstr(a, b)}[sign];
    }
}

/* Clears met[id] for each word that fails. */
static void add_condition(maker *m, unsigned nesting, bool *met)
{
    add_term(m, nesting, met);
    while (random_below(&m->random, 4) == 0) {
        buffer_add_char(&m->text, '&');
        add_term(m, nesting, met);
    }
}
/* NOLINTEND(misc-no-recursion) */

/* Returns how many words meet it. */
static size_t check_random_condition(maker *m, workspace *work)
{
    bool met[MOST_WORDS + 1];
    memset(met, true, sizeof met);
    m->text.size = 0;
    add_condition(m, 0, met);
    const char *text = terminate(&m->text);
    word_query q = {0};
    mistake why = {""};
    field_scope scope;
    if (!query_add_condition(&q, span_of(text), &why) ||
        query_scope(work, &q, m->sentence, &scope) != CONLLU_OK)
        cr_assert_fail("%s: %s", text, why.text);
    size_t count = 0;
    for (conllu_id id = 1; id <= m->words; id++) {
        if (word_meets_all(&q, &scope, id) != met[id])
            cr_assert_fail("%s, at word %u", text, id);
        count += met[id];
    }
    if (sentence_meets_all(&q, &scope) != (count > 0))
        cr_assert_fail("%s, for the sentence", text);
    query_free(&q);
    return count;
}

Test(condition, random_conditions_agree_with_their_definition)
{
    enum { SENTENCES = 300, CONDITIONS = 20 };
    const tree_recipe recipe = {MOST_WORDS, .several_roots = true, .extras = true,
                                .forms = (const char *const[]){"a", "b", "2", "-1", "_", NULL},
                                .tags = (const char *const[]){"A", "B", NULL}};
    buffer treebank = random_treebank(1, SENTENCES, &recipe);
    maker m = {.random = {1}};
    size_t asked = 0;
    size_t met = 0;
    for (walk w = walk_start(buffer_span(&treebank)); walk_next(&w);) {
        m.sentence = w.sentence;
        m.heads = conllu_sentence_heads(w.sentence);
        m.words = conllu_sentence_words(w.sentence);
        for (int i = 0; i < CONDITIONS; i++, asked += m.words)
            met += check_random_condition(&m, &w.work);
    }
    cr_assert(met > asked / 5 && met < asked * 4 / 5, "%zu of %zu", met, asked);
    buffer_free(&m.text);
    buffer_free(&treebank);
}
