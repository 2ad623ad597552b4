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

static conllu_span head_of(conllu_span edge)
{
    return span_before(edge, span_find(edge, ':'));
}

static void add_with_bar(buffer *out, conllu_span edges)
{
    buffer_add(out, edges);
    buffer_add_char(out, '|');
}

/* Take the edges with the same head as the last one off the end of the list. */
static conllu_span take_last_run(conllu_span *list)
{
    size_t start = list->size + 1; /* of the run */
    for (conllu_span head = {NULL, 0}; start > 0;) {
        size_t before = start - 1;
        while (before > 0 && list->data[before - 1] != '|')
            before--;
        conllu_span other = head_of(span_from(span_before(*list, start - 1), before));
        if (head.data && !span_equal(head, other))
            break;
        head = other;
        start = before;
    }
    conllu_span run = span_from(*list, start);
    *list = start > 0 ? span_before(*list, start - 1) : (conllu_span){NULL, 0};
    return run;
}

/* DEPS is sorted by head, then by label. So the edges from 0 stay first, and the runs of edges from
 * other heads turn round. A list with 0 anywhere else could not come back from that, and keeps its
 * order. */
static conllu_status turn_edges(workspace *work, conllu_sentence *sentence, size_t line)
{
    conllu_span rest = conllu_line_field(sentence, line, CONLLU_DEPS);
    if (rest.size < 2 || span_find(rest, '|') == rest.size)
        return CONLLU_OK;
    buffer *out = &work->text;
    out->size = 0;
    for (conllu_span edge;
         rest.data && span_is(head_of(rest), "0") && span_split(&rest, '|', &edge);)
        add_with_bar(out, edge);
    if (rest.data && span_contains(rest, span_of("|0:")))
        return CONLLU_OK;
    while (rest.data)
        add_with_bar(out, take_last_run(&rest));
    if (out->failed)
        return CONLLU_NO_MEMORY;
    out->size--; /* the last bar */
    return conllu_line_set_field(sentence, line, CONLLU_DEPS, buffer_span(out));
}

conllu_status mirror_sentence(workspace *work, conllu_sentence *sentence)
{
    size_t lines = conllu_sentence_lines(sentence);
    mirror m = {.words = conllu_sentence_words(sentence)};
    if (!(m.empty_nodes = SCRATCH_ZEROED(work, uint32_t, (size_t)m.words + 1)))
        return CONLLU_NO_MEMORY;
    for (size_t line = 0, id = 0; line < lines; line++) {
        conllu_kind kind = conllu_line_kind(sentence, line);
        id += kind == CONLLU_KIND_WORD;
        m.empty_nodes[id] += kind == CONLLU_KIND_EMPTY_NODE;
    }
    conllu_status status =
        references_renumber(work, sentence, (renumbering){.move = mirror_node, .context = &m});
    for (size_t line = 0; line < lines && status == CONLLU_OK; line++)
        status = turn_edges(work, sentence, line);
    return status;
}
