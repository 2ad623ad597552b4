/* The checks of DEPS and of the graph that it spells. */
#include "algorithms/validate/checks.h"

#define NO_NODE UINT32_MAX

static uint32_t judge_label(const void *context, conllu_span text)
{
    (void)context;
    return grammar_enhanced_deprel(text);
}

/* Where the IDs are right, the empty nodes of a word stand just after it. */
static uint32_t node_of(const checker *c, node_id id)
{
    if (id.major > c->now.words)
        return NO_NODE;
    uint32_t node = c->now.word_nodes[id.major] + id.minor;
    if (id.minor == 0)
        return node;
    if (node > c->now.rows)
        return NO_NODE;
    node_id found = c->rows[node - 1].id;
    return found.shape == ID_DECIMAL && id_rank(found) == id_rank(id) && !found.padded ? node
                                                                                       : NO_NODE;
}

static uint32_t read_head(checker *c, const check_row *row, conllu_span text)
{
    node_id id = grammar_id(text);
    if (id.shape == ID_BAD || id.shape == ID_RANGE || id.padded || id.odd_minor) {
        ROW_FAULT(c, row, INVALID_EHEAD, "head '%s' in DEPS is not like 0, 3 or 3.1",
                  quoted(text).text);
        return NO_NODE;
    }
    uint32_t node = node_of(c, id);
    if (node == NO_NODE)
        ROW_FAULT(c, row, UNKNOWN_EHEAD, "head %s in DEPS is no node of the sentence",
                  quoted(text).text);
    return node;
}

static void check_label(checker *c, const check_row *row, conllu_span label)
{
    uint32_t validity = memo_get(&c->enhanced_labels, label, judge_label, NULL);
    if (validity == LABEL_MALFORMED)
        ROW_FAULT(c, row, INVALID_EDEPREL,
                  "relation '%s' in DEPS is not like obl or obl:arg:on:acc", quoted(label).text);
    else if (validity == LABEL_UNKNOWN)
        ROW_FAULT(c, row, UNKNOWN_EUDEPREL, "relation '%s' in DEPS is none of UD's",
                  quoted(label).text);
}

/* False if some edge could not be read. */
static bool check_deps(checker *c, const check_row *row, uint32_t node)
{
    conllu_span deps = row_field(row, CONLLU_DEPS);
    conllu_span rest = deps;
    uint32_t last_head = NO_NODE;
    conllu_span last_label = {"", 0};
    bool readable = true;
    bool sorted = true;
    for (conllu_span item; span_split(&rest, '|', &item);) {
        size_t colon = span_find(item, ':');
        if (colon == item.size) {
            ROW_FAULT(c, row, INVALID_DEPS, "DEPS '%s' is not like 2:obj|4:nsubj",
                      quoted(deps).text);
            return false;
        }
        uint32_t head = read_head(c, row, span_before(item, colon));
        conllu_span label = span_from(item, colon + 1);
        check_label(c, row, label);
        readable &= head != NO_NODE;
        if (head == NO_NODE)
            continue;
        if (head == node)
            ROW_FAULT(c, row, DEPS_SELF_LOOP, "'%s' in DEPS makes the node its own head",
                      quoted(item).text);
        sorted &= last_head == NO_NODE || last_head <= head;
        int order = head == last_head ? span_compare(last_label, label) : -1;
        if (order > 0)
            ROW_FAULT(c, row, UNSORTED_DEPS_2, "DEPS '%s' has one head's relations out of order",
                      quoted(deps).text);
        if (order == 0)
            ROW_FAULT(c, row, REPEATED_DEPS, "DEPS has '%s' twice", quoted(item).text);
        if (RESERVE(c->edges, c->edges_capacity, c->now.edges + 1))
            c->edges[c->now.edges++] = (graph_edge){head, node, label};
        else
            c->found.text.failed = true;
        last_head = head;
        last_label = label;
    }
    if (!sorted)
        ROW_FAULT(c, row, UNSORTED_DEPS, "DEPS '%s' is not in the order of its heads",
                  quoted(deps).text);
    return readable;
}

static void check_connected(checker *c)
{
    const bool *reached = find_reachable(c->work, c->edges, c->now.edges, c->now.rows);
    if (!reached)
        return;
    const check_row *first = NULL;
    size_t count = 0;
    for (size_t i = c->now.rows; i > 0; i--) {
        if (!reached[i] && c->rows[i - 1].id.shape != ID_RANGE) {
            first = &c->rows[i - 1];
            count++;
        }
    }
    if (first && !(count == 1 && check_blame_dummy(c, first, UNCONNECTED_EGRAPH)))
        ROW_FAULT(c, first, UNCONNECTED_EGRAPH,
                  "no path in DEPS leads from 0 to node %s (%zu such in all)",
                  quoted(row_field(first, CONLLU_ID)).text, count);
}

void check_graph(checker *c)
{
    if (!c->now.word_nodes)
        return;
    bool present = false;
    bool readable = true;
    for (uint32_t i = 0; i < c->now.rows; i++) {
        const check_row *row = &c->rows[i];
        present |= row->id.shape == ID_DECIMAL;
        if (row->id.shape == ID_RANGE || span_is(row_field(row, CONLLU_DEPS), "_"))
            continue;
        present = true;
        readable &= !field_is_blamed(row, CONLLU_DEPS) && check_deps(c, row, i + 1);
    }
    if (!readable)
        return;
    findings_add_fact(&c->found, present ? FACT_GRAPH : FACT_NO_GRAPH,
                      c->now.line + c->rows[0].line, span_of(""));
    if (present)
        check_connected(c);
}
