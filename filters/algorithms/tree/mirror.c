#include "algorithms/tree/mirror.h"

#include "algorithms/references/references.h"

typedef struct {
    conllu_id words;
    uint32_t *empty_nodes; /* how many follow each word, by its old ID */
} mirror;

/* The gap after word k becomes the gap after word n - k, and its empty nodes turn round too. An ID
 * past the last word stays. */
static conllu_node mirror_node(const void *context, conllu_node node)
{
    const mirror *m = context;
    if (node.word > m->words)
        return node;
    if (node.kind == CONLLU_KIND_WORD)
        return (conllu_node){node.kind, node.word > 0 ? m->words + 1 - node.word : 0, 0};
    uint32_t count = m->empty_nodes[node.word];
    bool exists = node.second >= 1 && node.second <= count;
    return (conllu_node){node.kind, m->words - node.word,
                         exists ? count + 1 - node.second : node.second};
}

/* Take the first edge off the list, with those after it that have the same head. */
static conllu_span take_run(conllu_span *list)
{
    const char *start = list->data;
    conllu_span edge = *list;
    span_split(list, '|', &edge);
    conllu_span head = span_until(edge, ":");
    while (list->data && span_equal(span_until(*list, "|:"), head))
        span_split(list, '|', &edge);
    return (conllu_span){start, (size_t)(edge.data - start) + edge.size};
}

/* DEPS is sorted by head, then by label. So the edges from 0 stay first, and the runs of edges from
 * other heads turn round. A list with 0 anywhere else could not come back from that, and keeps its
 * order. */
static conllu_status turn_edges(workspace *work, conllu_sentence *sentence, size_t line)
{
    conllu_span deps = conllu_line_field(sentence, line, CONLLU_DEPS);
    if (deps.size < 2 || span_find(deps, '|') == deps.size)
        return CONLLU_OK;
    conllu_span rest = deps;
    for (conllu_span edge; span_starts(rest, "0:");)
        span_split(&rest, '|', &edge);
    if (span_contains(rest, span_of("|0:")))
        return CONLLU_OK;
    char *turned = SCRATCH(work, char, deps.size);
    if (!turned)
        return CONLLU_NO_MEMORY;
    memcpy(turned, deps.data, deps.size);
    for (size_t end = deps.size; rest.data;) {
        conllu_span run = take_run(&rest);
        end -= run.size;
        memcpy(turned + end, run.data, run.size);
        if (rest.data)
            turned[--end] = '|';
    }
    return conllu_line_set_field(sentence, line, CONLLU_DEPS, (conllu_span){turned, deps.size});
}

conllu_status mirror_sentence(workspace *work, conllu_sentence *sentence)
{
    size_t lines = conllu_sentence_lines(sentence);
    mirror m = {.words = conllu_sentence_words(sentence)};
    m.empty_nodes = SCRATCH_ZEROED(work, uint32_t, (size_t)m.words + 1);
    conllu_span *deps = SCRATCH(work, conllu_span, (size_t)m.words + 1);
    if (!m.empty_nodes || !deps)
        return CONLLU_NO_MEMORY;
    bool has_graph = has_line(sentence, CONLLU_KIND_EMPTY_NODE);
    for (size_t line = 0, id = 0; has_graph && line < lines; line++) {
        conllu_kind kind = conllu_line_kind(sentence, line);
        id += kind == CONLLU_KIND_WORD;
        m.empty_nodes[id] += kind == CONLLU_KIND_EMPTY_NODE;
    }
    /* Most treebanks have no DEPS, and that is quicker to see before any line is edited. */
    conllu_sentence_fields(sentence, CONLLU_DEPS, deps);
    for (conllu_id id = 1; !has_graph && id <= m.words; id++)
        has_graph = deps[id].size > 1;
    conllu_status status =
        references_renumber(work, sentence, (renumbering){.move = mirror_node, .context = &m});
    for (size_t line = 0; has_graph && line < lines && status == CONLLU_OK; line++)
        status = turn_edges(work, sentence, line);
    return status;
}
