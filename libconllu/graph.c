/* Keeping DEPS valid when edges go or get other heads. */
#include "renumber.h"

#include <stdlib.h>

#define NO_NODE UINT64_MAX

/* "3:obj", or "3.1:obj". */
typedef struct {
    uint64_t head; /* the word's ID in the high half, the empty node's in the low; or NO_NODE */
    conllu_span text;
} edge;

static uint64_t node_named(conllu_span id)
{
    conllu_node node = conllu_id_parse(id);
    bool is_node = node.kind == CONLLU_KIND_WORD || node.kind == CONLLU_KIND_EMPTY_NODE;
    return is_node ? (uint64_t)node.word << 32 | node.second : NO_NODE;
}

static size_t size_before(conllu_span text, char byte)
{
    const char *found = memchr(text.data, byte, text.size);
    return found ? (size_t)(found - text.data) : text.size;
}

static edge take_edge(conllu_span *deps)
{
    conllu_span text = {deps->data, size_before(*deps, '|')};
    size_t taken = text.size + (text.size < deps->size);
    *deps = (conllu_span){deps->data + taken, deps->size - taken};
    return (edge){node_named((conllu_span){text.data, size_before(text, ':')}), text};
}

static conllu_span deps_of(const conllu_sentence *sentence, size_t line)
{
    conllu_span deps = conllu_line_field(sentence, line, CONLLU_DEPS);
    return conllu_equals(deps, "_") ? (conllu_span){deps.data, 0} : deps;
}

static int compare_edges(const void *first, const void *second)
{
    const edge *a = first;
    const edge *b = second;
    if (a->head != b->head)
        return a->head < b->head ? -1 : 1;
    int order = memcmp(a->text.data, b->text.data,
                       a->text.size < b->text.size ? a->text.size : b->text.size);
    return order ? order : (a->text.size > b->text.size) - (a->text.size < b->text.size);
}

static char *put_text(char *out, conllu_span text)
{
    return (char *)memcpy(out, text.data, text.size) + text.size;
}

/* Append HEAD:DEPREL to a word's DEPS, if it has another node as its head. */
static conllu_status add_basic_arc(conllu_sentence *sentence, size_t line)
{
    conllu_span deps = deps_of(sentence, line);
    conllu_span head = conllu_line_field(sentence, line, CONLLU_HEAD);
    conllu_span label = conllu_line_field(sentence, line, CONLLU_DEPREL);
    uint64_t node = node_named(head);
    if (node == NO_NODE || node == node_named(conllu_line_field(sentence, line, CONLLU_ID)))
        return CONLLU_OK;
    label.size = size_before(label, '|');
    if (conllu_equals(label, "_"))
        label = (conllu_span){"dep", strlen("dep")};
    char *start = conllu_pool_take(&sentence->values, deps.size + head.size + label.size + 2);
    if (!start)
        return CONLLU_NO_MEMORY;
    char *out = put_text(start, deps);
    if (out > start)
        *out++ = '|';
    out = put_text(out, head);
    *out++ = ':';
    return conllu_line_store(sentence, line, CONLLU_DEPS, start, put_text(out, label));
}

conllu_status conllu_graph_tidy(conllu_sentence *sentence, size_t line)
{
    uint64_t own = node_named(conllu_line_field(sentence, line, CONLLU_ID));
    conllu_span deps = deps_of(sentence, line);
    char *start = conllu_pool_take(&sentence->values, deps.size + 1);
    conllu_text *list = &sentence->edges;
    list->size = 0;
    if (!start)
        return CONLLU_NO_MEMORY;
    while (deps.size > 0) {
        edge next = take_edge(&deps);
        if (next.head != own && !conllu_text_append(list, (const char *)&next, sizeof next))
            return CONLLU_NO_MEMORY;
    }
    size_t count = list->size / sizeof(edge);
    if (count == 0) {
        *start = '_';
        conllu_status status = conllu_line_store(sentence, line, CONLLU_DEPS, start, start + 1);
        return status == CONLLU_OK ? add_basic_arc(sentence, line) : status;
    }
    edge *edges = (void *)list->data;
    qsort(edges, count, sizeof *edges, compare_edges);
    char *out = put_text(start, edges[0].text);
    for (size_t i = 1; i < count; i++) {
        if (compare_edges(&edges[i - 1], &edges[i]) == 0)
            continue;
        *out++ = '|';
        out = put_text(out, edges[i].text);
    }
    return conllu_line_store(sentence, line, CONLLU_DEPS, start, out);
}

/* Node 0 is the root, and each line is the node of its index plus 1. */
typedef struct {
    uint32_t *first_arc; /* by node; arcs count from 1 */
    uint32_t *reached;   /* by node */
    uint32_t *stack;
    uint32_t *path;
    uint32_t *next_arc; /* by arc: another from the same node, or 0 */
    uint32_t *target;   /* by arc */
} graph;

static uint32_t node_of_word(const conllu_sentence *sentence, conllu_id id)
{
    return id == 0 ? 0 : sentence->word_lines[id] + 1;
}

/* `empty` has the lines of the empty nodes, and those of word n start at `first_empty[n]`. */
static void link_arcs(const conllu_sentence *sentence, const graph *g, uint32_t *empty,
                      uint32_t *first_empty)
{
    uint32_t count = first_empty[0] = 0;
    for (uint32_t line = 0, id = 0; line < sentence->line_count; line++) {
        if (sentence->lines[line].kind == CONLLU_KIND_WORD)
            first_empty[++id] = count;
        else if (sentence->lines[line].kind == CONLLU_KIND_EMPTY_NODE)
            empty[count++] = line;
    }
    first_empty[sentence->words + 1] = count;
    for (uint32_t line = 0, arc = 0; line < sentence->line_count; line++) {
        for (conllu_span deps = deps_of(sentence, line); deps.size > 0;) {
            uint64_t head = take_edge(&deps).head;
            conllu_id id = (conllu_id)(head >> 32);
            uint32_t minor = (uint32_t)head;
            if (id > sentence->words || minor > first_empty[id + 1] - first_empty[id])
                continue;
            uint32_t from =
                minor > 0 ? empty[first_empty[id] + minor - 1] + 1 : node_of_word(sentence, id);
            g->next_arc[++arc] = g->first_arc[from];
            g->target[arc] = line + 1;
            g->first_arc[from] = arc;
        }
    }
}

static bool build_graph(conllu_sentence *sentence, graph *g)
{
    size_t nodes = sentence->line_count + 2;
    size_t arcs = 1;
    for (size_t line = 0; line < sentence->line_count; line++)
        for (conllu_span deps = deps_of(sentence, line); deps.size > 0; arcs++)
            take_edge(&deps);
    uint32_t *all = conllu_sentence_numbers(sentence, 4 * nodes + 2 * arcs);
    if (!all)
        return false;
    memset(all, 0, 2 * nodes * sizeof *all);
    *g = (graph){all,
                 all + nodes,
                 all + 2 * nodes,
                 all + 3 * nodes,
                 all + 4 * nodes,
                 all + 4 * nodes + arcs};
    link_arcs(sentence, g, g->stack, g->path);
    return true;
}

enum { UNREACHED, ON_PATH, REACHED };

static void reach_from(const graph *g, uint32_t start)
{
    g->reached[start] = REACHED;
    g->stack[0] = start;
    for (size_t depth = 1; depth > 0;) {
        for (uint32_t arc = g->first_arc[g->stack[--depth]]; arc; arc = g->next_arc[arc]) {
            if (g->reached[g->target[arc]] != REACHED)
                g->stack[depth++] = g->target[arc];
            g->reached[g->target[arc]] = REACHED;
        }
    }
}

/* An empty node keeps the edges that led to it from some word, so it is reached once they are. A
 * word whose DEPS is "_" has no part in the graph, and gets none. */
conllu_status conllu_graph_connect(conllu_sentence *sentence)
{
    graph g;
    if (!build_graph(sentence, &g))
        return CONLLU_NO_MEMORY;
    reach_from(&g, 0);
    for (conllu_id id = 1; id <= sentence->words; id++) {
        size_t depth = 0;
        for (conllu_id up = id;
             up != CONLLU_NO_HEAD && g.reached[node_of_word(sentence, up)] == UNREACHED;
             up = sentence->heads[up])
            g.reached[g.path[depth++] = node_of_word(sentence, up)] = ON_PATH;
        while (depth > 0) {
            uint32_t node = g.path[--depth];
            if (g.reached[node] != REACHED && deps_of(sentence, node - 1).size > 0 &&
                (add_basic_arc(sentence, node - 1) != CONLLU_OK ||
                 conllu_graph_tidy(sentence, node - 1) != CONLLU_OK))
                return CONLLU_NO_MEMORY;
            if (g.reached[node] != REACHED)
                reach_from(&g, node);
        }
    }
    return CONLLU_OK;
}

conllu_status conllu_sentence_tidy_deps(conllu_sentence *sentence)
{
    for (size_t line = 0; line < sentence->line_count; line++)
        if (deps_of(sentence, line).size > 0 && conllu_graph_tidy(sentence, line) != CONLLU_OK)
            return CONLLU_NO_MEMORY;
    return conllu_graph_connect(sentence);
}
