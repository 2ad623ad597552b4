/* DEPS: edges that can be read, in order, and reaching every node. A node is its row plus 1. */
#include "algorithms/repair/repairs.h"
#include "algorithms/validate/graphs.h"

#include <stdlib.h>

typedef struct {
    graph_edge *edges;
    conllu_span *labels;
    size_t count;
} graph;

typedef struct {
    graph_edge edge;
    conllu_span label;
} labelled_edge;

static int compare_edges(const void *first, const void *second)
{
    const labelled_edge *a = first;
    const labelled_edge *b = second;
    if (a->edge.dependent != b->edge.dependent)
        return a->edge.dependent < b->edge.dependent ? -1 : 1;
    if (a->edge.head != b->edge.head)
        return a->edge.head < b->edge.head ? -1 : 1;
    return span_compare(a->label, b->label);
}

static bool find_node(const draft *d, conllu_span text, uint32_t *node)
{
    node_id id = draft_id(text);
    if (id.shape == ID_BAD || id.shape == ID_RANGE || id.major > d->words)
        return false;
    *node = (id.major > 0 ? (uint32_t)(d->word_rows[id.major] - d->rows) + 1 : 0) + id.minor;
    return id.minor == 0 ||
           (*node <= d->row_count && d->rows[*node - 1].kind == ID_DECIMAL &&
            id_rank(draft_id(draft_field(d, &d->rows[*node - 1], CONLLU_ID))) == id_rank(id));
}

/* In lower case, and with no more subtypes than are well formed. */
static conllu_span well_formed(draft *d, conllu_span label)
{
    enum { MOST_PARTS = 4 };
    if (grammar_enhanced_deprel(label) != LABEL_MALFORMED)
        return label;
    add_in_case(draft_begin(d), label, false);
    label = draft_keep(d);
    conllu_span best = span_of("dep");
    conllu_span rest = label;
    conllu_span part;
    for (int parts = 0; parts < MOST_PARTS && span_split(&rest, ':', &part); parts++) {
        conllu_span start = span_before(label, (size_t)(part.data - label.data) + part.size);
        if (grammar_enhanced_deprel(start) != LABEL_MALFORMED)
            best = start;
    }
    return best;
}

static void add_edge(graph *g, uint32_t head, uint32_t node, conllu_span label)
{
    g->edges[g->count] = (graph_edge){head, node};
    g->labels[g->count++] = label;
}

/* Returns whether the sentence is meant to have a graph. */
static bool read_edges(draft *d, graph *g, bool expected)
{
    bool meant = false;
    for (uint32_t node = 1; node <= d->row_count; node++) {
        const draft_row *row = &d->rows[node - 1];
        conllu_span deps = draft_field(d, row, CONLLU_DEPS);
        meant |= row->kind == ID_DECIMAL;
        if (row->kind == ID_RANGE || span_is(deps, "_"))
            continue;
        meant |= expected;
        for (conllu_span item; span_split(&deps, '|', &item);) {
            size_t colon = span_find(item, ':');
            uint32_t head;
            if (colon < item.size && find_node(d, span_before(item, colon), &head) && head != node)
                add_edge(g, head, node, well_formed(d, span_from(item, colon + 1)));
        }
    }
    return meant || g->count > 0;
}

/* A word gets its edge from the basic tree, and an empty node one from the root word. */
static void add_basic_edge(draft *d, graph *g, uint32_t node)
{
    const draft_row *row = &d->rows[node - 1];
    bool word = row->kind == ID_NUMBER;
    conllu_span id =
        word ? draft_field(d, row, CONLLU_HEAD) : draft_field(d, d->word_rows[d->root], CONLLU_ID);
    uint32_t head;
    if (find_node(d, id, &head))
        add_edge(g, head, node,
                 word ? well_formed(d, draft_field(d, row, CONLLU_DEPREL)) : span_of("dep"));
}

/* First the nodes with no head at all, which is often enough. */
static bool connect(draft *d, graph *g)
{
    bool *headed = SCRATCH_ZEROED(d->work, bool, d->row_count + 1);
    for (size_t i = 0; headed && i < g->count; i++)
        headed[g->edges[i].dependent] = true;
    for (int turn = 0; headed && turn < 2; turn++) {
        if (turn > 0)
            headed = find_reachable(d->work, g->edges, g->count, d->row_count);
        for (uint32_t node = 1; headed && node <= d->row_count; node++)
            if (!headed[node] && d->rows[node - 1].kind != ID_RANGE)
                add_basic_edge(d, g, node);
    }
    return headed != NULL;
}

static bool write_edges(draft *d, const graph *g)
{
    labelled_edge *sorted = SCRATCH(d->work, labelled_edge, g->count);
    if (!sorted)
        return false;
    for (size_t i = 0; i < g->count; i++)
        sorted[i] = (labelled_edge){g->edges[i], g->labels[i]};
    qsort(sorted, g->count, sizeof *sorted, compare_edges);
    size_t next = 0;
    for (uint32_t node = 1; node <= d->row_count; node++) {
        buffer *text = draft_begin(d);
        for (; next < g->count && sorted[next].edge.dependent == node; next++) {
            uint32_t head = sorted[next].edge.head;
            if (next > 0 && compare_edges(&sorted[next - 1], &sorted[next]) == 0)
                continue;
            draft_add_item(text,
                           head > 0 ? draft_field(d, &d->rows[head - 1], CONLLU_ID) : span_of("0"));
            buffer_add_char(text, ':');
            buffer_add(text, sorted[next].label);
        }
        draft_row *row = &d->rows[node - 1];
        if (row->kind != ID_RANGE && text->size + draft_field(d, row, CONLLU_DEPS).size > 0)
            draft_change(d, REPAIR_DEPS, row, CONLLU_DEPS, draft_keep(d));
    }
    return true;
}

void repair_deps(draft *d, bool expected)
{
    if (!draft_may(d, REPAIR_DEPS) || !draft_has(d, CONLLU_DEPS))
        return;
    size_t most = 3 * d->row_count;
    for (size_t i = 0; i < d->row_count; i++) {
        conllu_span deps = draft_field(d, &d->rows[i], CONLLU_DEPS);
        for (size_t at = 0; at < deps.size; at++)
            most += deps.data[at] == '|';
    }
    graph g = {SCRATCH(d->work, graph_edge, most), SCRATCH(d->work, conllu_span, most), 0};
    d->failed |= !g.edges || !g.labels ||
                 (read_edges(d, &g, expected) && d->root > 0 && !connect(d, &g)) ||
                 !write_edges(d, &g);
}
