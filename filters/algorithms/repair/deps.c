/* Repairs DEPS, so that its edges are readable, are in order, and reach every node. A node is
 * numbered by its row's index plus 1, and node 0 is the root. */
#include "algorithms/repair/repairs.h"
#include "algorithms/tree/graphs.h"

#include <stdlib.h>

typedef struct {
    graph_edge *edges;
    size_t count;
} graph;

static int compare_edges(const void *first, const void *second)
{
    const graph_edge *a = first;
    const graph_edge *b = second;
    if (a->dependent != b->dependent)
        return a->dependent < b->dependent ? -1 : 1;
    if (a->head != b->head)
        return a->head < b->head ? -1 : 1;
    return span_compare(a->label, b->label);
}

static bool find_node(const draft *d, conllu_span text, uint32_t *node)
{
    node_id id = read_id(text);
    if (id.shape == ID_BAD || id.shape == ID_RANGE || id.major > d->words)
        return false;
    *node = (id.major > 0 ? (uint32_t)(d->word_rows[id.major] - d->rows) + 1 : 0) + id.minor;
    return id.minor == 0 || (*node <= d->row_count && d->rows[*node - 1].kind == ID_DECIMAL &&
                             id_rank(draft_id(d, &d->rows[*node - 1], CONLLU_ID)) == id_rank(id));
}

/* Make a malformed label lower case, and cut it back to its well-formed start, or else to "dep". */
static conllu_span well_formed(draft *d, conllu_span label)
{
    if (grammar_enhanced_deprel(label) != LABEL_MALFORMED)
        return label;
    add_in_case(draft_new_text(d), label, false);
    label = draft_copy_text(d);
    conllu_span best = span_of("dep");
    conllu_span rest = label;
    conllu_span part;
    for (int parts = 0; parts < MOST_LABEL_PARTS && span_split(&rest, ':', &part); parts++) {
        conllu_span start = span_before(label, (size_t)(part.data - label.data) + part.size);
        if (grammar_enhanced_deprel(start) != LABEL_MALFORMED)
            best = start;
    }
    return best;
}

static bool has_ud_type(draft *d, conllu_span label)
{
    conllu_span type = span_before(label, span_find(label, ':'));
    if (type.size == 0 || grammar_deprel(type) <= LABEL_REF)
        return true;
    add_in_case(draft_new_text(d), type, false);
    return grammar_deprel(buffer_span(&d->work->text)) <= LABEL_REF;
}

/* The first row that shows DEPS to hold something other than UD's graph, or NULL: a relation such
 * as 2:ARG1, or free notes in a sentence with no edge. A bare number is CoNLL-X's PHEAD, no
 * note. */
static const draft_row *find_other_use(draft *d)
{
    const draft_row *noted = NULL;
    bool has_edges = false;
    for (const draft_row *row = d->rows; row < d->rows + d->row_count; row++) {
        conllu_span deps = draft_field(d, row, CONLLU_DEPS);
        if (row->kind == ID_RANGE || is_unspecified(deps))
            continue;
        for (conllu_span item; span_split(&deps, '|', &item);) {
            size_t colon = span_find(item, ':');
            conllu_span head = span_before(item, colon);
            bool numbered = span_is(head, "?") || read_id(head).shape != ID_BAD;
            if (numbered && colon < item.size && !has_ud_type(d, span_from(item, colon + 1))) {
                d->history.shown |= SEEN_OTHER_GRAPHS;
                return row;
            }
            has_edges |= numbered && colon < item.size;
            noted = noted || numbered || item.size == 0 ? noted : row;
        }
    }
    return has_edges ? NULL : noted;
}

/* Add the edge that an item of DEPS spells. False if some of the item is lost. */
static bool read_edge(draft *d, graph *g, uint32_t node, conllu_span item)
{
    size_t colon = span_find(item, ':');
    uint32_t head;
    if (colon == item.size || !find_node(d, span_before(item, colon), &head) || head == node)
        return is_unspecified(item);
    conllu_span label = span_from(item, colon + 1);
    conllu_span kept = well_formed(d, label);
    g->edges[g->count++] = (graph_edge){head, node, kept};
    return label.size == 0 || grammar_compare_folded(label, kept) == 0;
}

/* Returns whether the sentence is meant to have a graph. */
static bool read_edges(draft *d, graph *g)
{
    bool meant = false;
    bool filled = false;
    for (uint32_t node = 1; node <= d->row_count; node++) {
        draft_row *row = &d->rows[node - 1];
        conllu_span deps = draft_field(d, row, CONLLU_DEPS);
        meant |= row->kind == ID_DECIMAL;
        if (row->kind == ID_RANGE || span_is(deps, "_"))
            continue;
        filled = true;
        if (span_equal(deps, draft_field(d, row, CONLLU_HEAD))) /* the PHEAD of CoNLL-X */
            continue;
        bool whole = true;
        for (conllu_span item; span_split(&deps, '|', &item);)
            whole &= read_edge(d, g, node, item);
        if (!whole)
            draft_backup_field(d, REPAIR_DEPS, row, row, CONLLU_DEPS);
    }
    return meant || g->count > 0 || (filled && draft_has_seen(d, SEEN_GRAPHS));
}

/* A word gets its edge from the basic tree, and an empty node one from the root word. */
static void add_basic_edge(draft *d, graph *g, uint32_t node)
{
    const draft_row *row = &d->rows[node - 1];
    bool word = row->kind == ID_NUMBER;
    conllu_span id =
        word ? draft_field(d, row, CONLLU_HEAD) : draft_word_field(d, d->root, CONLLU_ID);
    uint32_t head;
    conllu_span label = draft_field(d, row, CONLLU_DEPREL);
    if (find_node(d, id, &head))
        g->edges[g->count++] = (graph_edge){
            head, node, word && has_ud_type(d, label) ? well_formed(d, label) : span_of("dep")};
}

/* Add edges until the root reaches every node. The first turn serves only the nodes that have no
 * head at all, which is often enough. */
static void connect(draft *d, graph *g)
{
    bool *headed = SCRATCH_ZEROED(d->work, bool, d->row_count + 1);
    for (size_t i = 0; headed && i < g->count; i++)
        headed[g->edges[i].dependent] = true;
    for (int turn = 0; headed && turn < 2; turn++) {
        if (turn > 0)
            headed = find_reachable(d->work, g->edges, g->count, d->row_count);
        for (uint32_t node = 1; headed && node <= d->row_count; node++)
            if (!headed[node] && d->rows[node - 1].kind != ID_RANGE &&
                !draft_has_seen(d, SEEN_OTHER_GRAPHS))
                add_basic_edge(d, g, node);
    }
}

static void write_edges(draft *d, graph *g)
{
    graph_edge *sorted = g->edges;
    qsort(sorted, g->count, sizeof *sorted, compare_edges);
    size_t next = 0;
    for (uint32_t node = 1; node <= d->row_count; node++) {
        buffer *text = draft_new_text(d);
        for (; next < g->count && sorted[next].dependent == node; next++) {
            uint32_t head = sorted[next].head;
            if (next > 0 && compare_edges(&sorted[next - 1], &sorted[next]) == 0)
                continue;
            draft_add_item(text,
                           head > 0 ? draft_field(d, &d->rows[head - 1], CONLLU_ID) : span_of("0"));
            buffer_add_char(text, ':');
            buffer_add(text, sorted[next].label);
        }
        draft_row *row = &d->rows[node - 1];
        if (row->kind != ID_RANGE && text->size + draft_field(d, row, CONLLU_DEPS).size > 0)
            draft_change(d, REPAIR_DEPS, row, CONLLU_DEPS, draft_copy_text(d));
    }
}

void renumber_deps(draft *d, repair kind, draft_row *row, deps_renumbering *renumber, void *context)
{
    conllu_span deps = draft_field(d, row, CONLLU_DEPS);
    if (span_find(deps, ':') == deps.size)
        return;
    deps_add_renumbered(draft_new_text(d), deps, renumber, context);
    draft_change(d, kind, row, CONLLU_DEPS, draft_copy_text(d));
}

static bool has_no_graph(const draft *d)
{
    for (const draft_row *row = d->rows; row < d->rows + d->row_count; row++)
        if (row->kind == ID_DECIMAL || !span_is(draft_field(d, row, CONLLU_DEPS), "_"))
            return false;
    return true;
}

void repair_deps(draft *d)
{
    if (!draft_may(d, REPAIR_DEPS) || !draft_has(d, CONLLU_DEPS) || has_no_graph(d))
        return;
    const draft_row *other = find_other_use(d);
    if (other) {
        char text[3 * sizeof(quotation)];
        snprintf(text, sizeof text,
                 "DEPS '%s' is not UD's enhanced graph, and is kept as it is; this is the first",
                 quoted(draft_field(d, other, CONLLU_DEPS)).text);
        draft_warn(d, CAVEAT_OTHER_DEPS, other->line, text);
        return;
    }
    size_t most = 3 * d->row_count;
    for (size_t i = 0; i < d->row_count; i++)
        most += span_count(draft_field(d, &d->rows[i], CONLLU_DEPS), '|');
    graph g = {SCRATCH(d->work, graph_edge, most), 0};
    if (!g.edges)
        return;
    if (read_edges(d, &g) && d->root > 0)
        connect(d, &g);
    write_edges(d, &g);
}
