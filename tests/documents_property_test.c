/* conllu-strip and conllu-select against a naive model of documents, paragraphs and mentions. The
 * model marks what goes, and writes the treebank again from what is left. */
#include "base/symbols.h"
#include "support/command.h"

#include <stdlib.h>

enum { SENTENCES = 2500, MOST_NODES = 12, MOST_MENTIONS = 6, MOST_PARTS = 3 * MOST_MENTIONS };

typedef uint32_t node_set;

typedef struct {
    node_set nodes;
    int entity, head;
    bool has_bridge;
} mention;

typedef struct {
    int mention;
    node_set nodes; /* in a row */
} part;

typedef struct {
    int document, paragraph;
    bool unspaced;
    int nodes, words;
    node_set empty, punctuation, doomed;
    int heads[MOST_NODES]; /* nodes; -1 for the root and for an empty node */
    mention mentions[MOST_MENTIONS];
    part parts[MOST_PARTS]; /* the outer before the inner */
    int mention_count, part_count;
} model;

static model treebank[SENTENCES];

static int pick(random_source *r, int limit)
{
    return (int)random_below(r, (uint32_t)limit);
}

static bool has(node_set set, int node)
{
    return set >> node & 1;
}

static int first_of(node_set set)
{
    return __builtin_ctz(set);
}

static int last_of(node_set set)
{
    return 31 - __builtin_clz(set);
}

static node_set stretch(int first, int last)
{
    return (2U << last) - (1U << first);
}

static int compare_parts(const void *first, const void *second)
{
    const part *a = first;
    const part *b = second;
    if (first_of(a->nodes) != first_of(b->nodes))
        return first_of(a->nodes) - first_of(b->nodes);
    return last_of(b->nodes) - last_of(a->nodes);
}

/* A mention whose parts would cross or repeat those of another is not added. */
static void try_mention(model *m, random_source *r, int entity)
{
    mention new = {.entity = entity, .has_bridge = pick(r, 3) == 0};
    int count = m->part_count;
    for (int first = pick(r, m->nodes), left = 1 + pick(r, 3); first < m->nodes && left > 0;
         left--) {
        int last = first + pick(r, m->nodes - first);
        node_set nodes = stretch(first, last);
        for (int i = 0; i < m->part_count; i++) {
            node_set both = nodes & m->parts[i].nodes;
            if (both && (both == nodes) == (both == m->parts[i].nodes))
                return;
        }
        m->parts[count++] = (part){m->mention_count, nodes};
        new.nodes |= nodes;
        first = last + 2 + pick(r, 2);
    }
    do
        new.head = pick(r, m->nodes);
    while (!has(new.nodes, new.head));
    m->mentions[m->mention_count++] = new;
    m->part_count = count;
}

/* The first node is the root, and is doomed only with all the other words. */
static void make_treebank(uint64_t seed)
{
    random_source r = {seed};
    int document = 0;
    int paragraph = 0;
    for (int s = 0; s < SENTENCES; s++) {
        model *m = &treebank[s];
        bool opens_document = s == 0 || pick(&r, 6) == 0;
        document += opens_document;
        paragraph += opens_document || pick(&r, 3) == 0;
        *m = (model){document, paragraph, pick(&r, 2) == 0, .nodes = 1 + pick(&r, MOST_NODES)};
        if (s > 0 && m[-1].paragraph != paragraph)
            m[-1].unspaced = false;
        bool is_doomed = s == 0 || pick(&r, 4) == 0;
        for (int node = 0; node < m->nodes; node++) {
            m->heads[node] = -1;
            if (node > 0 && pick(&r, 5) == 0) {
                m->empty |= 1U << node;
                continue;
            }
            while (node > 0 && (m->heads[node] < 0 || has(m->empty, m->heads[node])))
                m->heads[node] = pick(&r, node);
            m->words++;
            m->punctuation |= (node_set)(pick(&r, 4) == 0) << node;
            m->doomed |= (node_set)(is_doomed || (node > 0 && pick(&r, 3) == 0)) << node;
        }
        for (int i = 0; i < MOST_MENTIONS; i++)
            try_mention(m, &r, s * MOST_MENTIONS + i + 1);
        qsort(m->parts, (size_t)m->part_count, sizeof *m->parts, compare_parts);
    }
}

static int rank_of(const model *m, int node, node_set left)
{
    int depth = 0;
    for (int up = node; up >= 0; up = m->heads[up])
        depth += has(left, up);
    return has(m->empty, node) ? 1000 : 2 * depth + has(m->punctuation, node);
}

static int head_position(const model *m, const mention *of, node_set left)
{
    int head = has(left, of->head) ? of->head : -1;
    for (int node = 0; !has(left, of->head) && node < m->nodes; node++)
        if (has(of->nodes & left, node) &&
            (head < 0 || rank_of(m, node, left) < rank_of(m, head, left)))
            head = node;
    return __builtin_popcount(of->nodes & left & stretch(0, head));
}

static void add_bracket(buffer *out, const model *m, const part *p, int node, node_set left)
{
    const mention *of = &m->mentions[p->mention];
    bool opens = first_of(p->nodes & left) == node;
    int number = 0;
    int total = 0;
    for (const part *q = m->parts; q < m->parts + m->part_count; q++) {
        total += q->mention == p->mention && q->nodes & left;
        number = q == p ? total : number;
    }
    buffer_printf(out, "%se%d", opens ? "(" : "", of->entity);
    if (total > 1)
        buffer_printf(out, "[%d/%d]", number, total);
    if (opens)
        buffer_printf(out, "-person-%d", head_position(m, of, left));
    buffer_add_string(out, last_of(p->nodes & left) == node ? ")" : "");
}

/* The brackets of one role: closing ones innermost first, and the others outermost first. */
static void add_brackets(buffer *out, const model *m, int node, node_set left, bool opens,
                         bool closes)
{
    for (int i = 0; i < m->part_count; i++) {
        const part *p = &m->parts[opens ? i : m->part_count - 1 - i];
        node_set nodes = p->nodes & left;
        if (nodes && (first_of(nodes) == node) == opens && (last_of(nodes) == node) == closes)
            add_bracket(out, m, p, node, left);
    }
}

/* The links of a node are in no fixed order, so only one mention of a sentence has one. */
static void add_misc(buffer *out, const model *m, int node, node_set left, bool unspaced)
{
    buffer opening = {0};
    buffer all = {0};
    add_brackets(&opening, m, node, left, true, false);
    if (opening.size == 0)
        add_brackets(&all, m, node, left, true, true);
    add_brackets(&all, m, node, left, false, true);
    buffer_add(&all, buffer_span(&opening));
    if (opening.size > 0)
        add_brackets(&all, m, node, left, true, true);
    const mention *linked = &m->mentions[0];
    if (linked->has_bridge && linked->nodes & left && first_of(linked->nodes & left) == node)
        buffer_printf(out, "Bridge=e0<e%d|", linked->entity);
    if (all.size > 0)
        buffer_printf(out, "Entity=%s%s", terminate(&all), unspaced ? "|" : "");
    buffer_add_string(out, unspaced ? "SpaceAfter=No\n" : all.size > 0 ? "\n" : "_\n");
    buffer_free(&opening);
    buffer_free(&all);
}

static int id_of(const model *m, int node)
{
    return node < 0 ? 0 : __builtin_popcount(~m->empty & stretch(0, node));
}

static void add_columns(buffer *out, const model *m, int node, int s)
{
    int head = id_of(m, m->heads[node]);
    const char *label = head ? "dep" : "root";
    if (has(m->empty, node))
        buffer_printf(out, "%d.%d\tw%d.%d\t_\tX\t_\t_\t_\t_\t1:dep\t", id_of(m, node),
                      node - last_of(~m->empty & stretch(0, node)), s, node);
    else
        buffer_printf(out, "%d\tw%d.%d\t%s\t%s\t_\t_\t%d\t%s\t%d:%s\t", id_of(m, node), s, node,
                      has(m->doomed, node) ? "go" : "stay",
                      has(m->punctuation, node) ? "PUNCT" : "X", head, label, head, label);
}

/* `left` has the nodes that stay of each sentence. A brief text has only FORM and MISC. */
static buffer written(const node_set *left, bool is_brief)
{
    buffer out = {0};
    const model *last = NULL;
    for (int s = 0; s < SENTENCES; s++) {
        const model *m = &treebank[s];
        if (!left[s])
            continue;
        bool opens_document = !last || last->document != m->document;
        if (!last && m->document > 1)
            buffer_add_string(&out, "# global.Entity = eid-etype-head-other\n");
        if (opens_document)
            buffer_printf(&out, "# newdoc id = d%d\n%s# meta::title = %d\n", m->document,
                          m->document == 1 ? "# global.Entity = eid-etype-head-other\n" : "",
                          m->document);
        if (!last || last->paragraph != m->paragraph)
            buffer_printf(&out, "# newpar id = p%d\n", m->paragraph);
        buffer_printf(&out, "# sent_id = %d\n", s);
        int next = s + 1;
        while (next < SENTENCES && !left[next])
            next++;
        bool unspaced =
            m->unspaced && (next == SENTENCES || treebank[next].paragraph == m->paragraph);
        for (int node = 0; node < m->nodes; node++) {
            if (!has(left[s], node))
                continue;
            if (is_brief)
                buffer_printf(&out, "w%d.%d\t", s, node);
            else
                add_columns(&out, m, node, s);
            add_misc(&out, m, node, left[s], unspaced && node == last_of(left[s] & ~m->empty));
        }
        buffer_add_char(&out, '\n');
        last = m;
    }
    return out;
}

/* The command is run on one thread from a file, and on three from a pipe. */
static void assert_leaves(const char *command, node_set (*leaves)(const model *m), bool is_brief)
{
    static node_set left[SENTENCES];
    for (int s = 0; s < SENTENCES; s++)
        left[s] = stretch(0, treebank[s].nodes - 1);
    buffer input = written(left, false);
    for (int s = 0; s < SENTENCES; s++)
        left[s] &= leaves(&treebank[s]);
    buffer expected = written(left, is_brief);
    cr_assert(input.size > 600000 && expected.size > 20000);
    buffer script = {0};
    buffer_printf(&script, "%s -q -j1 in >one; cat in | %s -q -j3 | cmp - one; %s one", command,
                  command, is_brief ? "cut -f2,10" : "cat");
    assert_prints(terminate(&script), buffer_span(&input), buffer_span(&expected));
    buffer_free(&script);
    buffer_free(&input);
    buffer_free(&expected);
}

static node_set not_doomed(const model *m)
{
    return has(m->doomed, 0) ? 0 : ~m->doomed;
}

static node_set not_empty(const model *m)
{
    return ~m->empty;
}

Test(documents, strip_keeps_mentions_and_boundaries_as_the_model_does)
{
    for (uint64_t seed = 1; seed <= 2; seed++) {
        make_treebank(seed);
        assert_leaves("conllu-strip --where=LEMMA=go", not_doomed, true);
        assert_leaves("conllu-strip --tree", not_empty, true);
        assert_leaves("conllu-merge --into=in", not_empty, true);
    }
}

static node_set if_short(const model *m)
{
    return m->words <= 3 ? ~0U : 0;
}

static const model *document_start(const model *m)
{
    while (m > treebank && m[-1].document == m->document)
        m--;
    return m;
}

/* The two tests may be passed by different sentences. */
static node_set if_document_passes(const model *m)
{
    bool has_short = false;
    bool has_doomed = false;
    for (const model *o = document_start(m); o < treebank + SENTENCES && o->document == m->document;
         o++) {
        has_short |= o->words == 1;
        has_doomed |= o->doomed & o->punctuation;
    }
    return has_short && has_doomed && m->document >= 5 ? ~0U : 0;
}

static node_set if_in_fold(const model *m)
{
    const model *first = document_start(m);
    buffer forms = {0};
    for (int node = 0; node < first->nodes; node++)
        if (!has(first->empty, node))
            buffer_printf(&forms, "w%d.%d\t", (int)(first - treebank), node);
    buffer_printf(&forms, "d%d", m->document);
    uint64_t fold = random_mix(span_hash(buffer_span(&forms)) ^ random_mix(1)) % 3 + 1;
    buffer_free(&forms);
    return fold == 2 ? ~0U : 0;
}

Test(documents, select_keeps_documents_and_boundaries_as_the_model_does)
{
    make_treebank(3);
    assert_leaves("conllu-select --boundaries --words=-3", if_short, false);
    assert_leaves("conllu-select --boundaries --words=-3 --sample=9999", if_short, false);
    assert_leaves("conllu-select --documents --words=1 --where='LEMMA=go&UPOS=PUNCT' --number=5-",
                  if_document_passes, false);
    assert_leaves("conllu-select --documents --fold=2/3", if_in_fold, false);
}
