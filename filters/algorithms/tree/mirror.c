#include "algorithms/tree/mirror.h"

#include "algorithms/phrase/line.h"
#include "number.h"
#include "reorder.h"

/* What stands at a word, by its old ID; 0 is the start of the sentence. */
typedef struct {
    uint32_t first_empty, last_empty; /* the numbers of the empty nodes after it; 0 if none */
    uint32_t range;                   /* the line of a range that ends at it, plus 1 */
} word_notes;

typedef struct {
    conllu_id words;
    word_notes *notes;
    uint32_t *next_range; /* by line: another range that ends at the same word, plus 1 */
} mirror;

/* A number that is no word's stays. */
static uint64_t mirror_word(const void *context, uint64_t id)
{
    conllu_id words = ((const mirror *)context)->words;
    return id >= 1 && id <= words ? words + 1 - id : id;
}

/* The gap after word k becomes the gap after word n - k, and its nodes turn round too. */
static void mirror_empty_node(const mirror *m, uint32_t pair[2])
{
    if (pair[0] > m->words)
        return;
    const word_notes *gap = &m->notes[pair[0]];
    pair[0] = m->words - pair[0];
    if (gap->first_empty <= pair[1] && pair[1] <= gap->last_empty)
        pair[1] = gap->first_empty + gap->last_empty - pair[1];
}

/* False for any line but a range or an empty node of this sentence's words. */
static inline bool read_pair(const mirror *m, const conllu_sentence *sentence, size_t line,
                             uint32_t pair[2])
{
    conllu_kind kind = conllu_line_kind(sentence, line);
    if (kind != CONLLU_KIND_RANGE && kind != CONLLU_KIND_EMPTY_NODE)
        return false;
    conllu_span id = conllu_line_field(sentence, line, CONLLU_ID);
    if (kind == CONLLU_KIND_EMPTY_NODE)
        return conllu_number_pair(id, '.', pair) && pair[0] <= m->words;
    return conllu_number_pair(id, '-', pair) && 1 <= pair[1] && pair[1] <= m->words;
}

static void take_notes(const mirror *m, const conllu_sentence *sentence, uint32_t lines)
{
    for (uint32_t line = 0; line < lines; line++) {
        uint32_t pair[2];
        if (!read_pair(m, sentence, line, pair))
            continue;
        if (conllu_line_kind(sentence, line) == CONLLU_KIND_RANGE) {
            m->next_range[line] = m->notes[pair[1]].range;
            m->notes[pair[1]].range = line + 1;
            continue;
        }
        word_notes *gap = &m->notes[pair[0]];
        if (gap->last_empty == 0 || pair[1] < gap->first_empty)
            gap->first_empty = pair[1];
        if (pair[1] > gap->last_empty)
            gap->last_empty = pair[1];
    }
}

static uint32_t skip_comments(const conllu_sentence *sentence, uint32_t place)
{
    while (conllu_line_kind(sentence, place) == CONLLU_KIND_COMMENT)
        place++;
    return place;
}

/* Comments keep their places. The other lines run backwards, each range before its new first word.
 */
static void order_lines(const mirror *m, const conllu_sentence *sentence, uint32_t lines,
                        uint32_t *order)
{
    uint32_t place = 0;
    conllu_id id = m->words;
    for (uint32_t line = lines; line-- > 0;) {
        conllu_kind kind = conllu_line_kind(sentence, line);
        uint32_t pair[2];
        if (kind == CONLLU_KIND_COMMENT) {
            order[line] = line;
            continue;
        }
        if (kind == CONLLU_KIND_RANGE && read_pair(m, sentence, line, pair))
            continue;
        uint32_t range = kind == CONLLU_KIND_WORD ? m->notes[id--].range : 0;
        for (; range; range = m->next_range[range - 1]) {
            place = skip_comments(sentence, place);
            order[place++] = range - 1;
        }
        place = skip_comments(sentence, place);
        order[place++] = line;
    }
}

static conllu_span head_of(conllu_span edge)
{
    return span_before(edge, span_find(edge, ':'));
}

/* With a bar after it. */
static void add_edge(const mirror *m, buffer *out, conllu_span edge)
{
    conllu_span head = head_of(edge);
    uint32_t pair[2] = {conllu_number(head), 0};
    if (pair[0] != CONLLU_NOT_A_NUMBER) {
        buffer_add_number(out, mirror_word(m, pair[0]));
    } else if (conllu_number_pair(head, '.', pair)) {
        mirror_empty_node(m, pair);
        buffer_add_number(out, pair[0]);
        buffer_add_char(out, '.');
        buffer_add_number(out, pair[1]);
    } else {
        buffer_add(out, head);
    }
    buffer_add(out, span_from(edge, head.size));
    buffer_add_char(out, '|');
}

static void add_edges(const mirror *m, buffer *out, conllu_span edges)
{
    for (conllu_span edge; span_split(&edges, '|', &edge);)
        add_edge(m, out, edge);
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
static void add_turned_edges(const mirror *m, buffer *out, conllu_span rest)
{
    for (conllu_span edge;
         rest.data && span_is(head_of(rest), "0") && span_split(&rest, '|', &edge);)
        add_edges(m, out, edge);
    if (rest.data && span_contains(rest, span_of("|0:"))) {
        add_edges(m, out, rest);
    } else {
        while (rest.data)
            add_edges(m, out, take_last_run(&rest));
    }
}

static conllu_status mirror_deps(const mirror *m, workspace *work, conllu_sentence *sentence,
                                 size_t line)
{
    conllu_span deps = conllu_line_field(sentence, line, CONLLU_DEPS);
    if (span_is(deps, "_"))
        return CONLLU_OK;
    buffer *out = &work->text;
    out->size = 0;
    if (span_find(deps, '|') == deps.size)
        add_edge(m, out, deps);
    else
        add_turned_edges(m, out, deps);
    if (out->failed)
        return CONLLU_NO_MEMORY;
    out->size--; /* the last bar */
    return conllu_line_set_field(sentence, line, CONLLU_DEPS, buffer_span(out));
}

static conllu_status mirror_line(const mirror *m, workspace *work, conllu_sentence *sentence,
                                 size_t line)
{
    conllu_status status = mirror_deps(m, work, sentence, line);
    uint32_t pair[2];
    if (status != CONLLU_OK || !read_pair(m, sentence, line, pair))
        return status;
    if (conllu_line_kind(sentence, line) == CONLLU_KIND_EMPTY_NODE) {
        mirror_empty_node(m, pair);
        return conllu_line_set_pair(sentence, line, pair);
    }
    const uint32_t range[2] = {(uint32_t)mirror_word(m, pair[1]),
                               (uint32_t)mirror_word(m, pair[0])};
    return conllu_line_set_pair(sentence, line, range);
}

conllu_status mirror_sentence(workspace *work, conllu_sentence *sentence)
{
    uint32_t lines = (uint32_t)conllu_sentence_lines(sentence);
    mirror m = {.words = conllu_sentence_words(sentence)};
    m.notes = SCRATCH_ZEROED(work, word_notes, (size_t)m.words + 1);
    m.next_range = SCRATCH(work, uint32_t, lines);
    uint32_t *order = SCRATCH(work, uint32_t, lines);
    if (!m.notes || !m.next_range || !order)
        return CONLLU_NO_MEMORY;
    take_notes(&m, sentence, lines);
    order_lines(&m, sentence, lines, order);
    conllu_status status = conllu_sentence_reorder(sentence, order);
    for (size_t line = 0; line < lines && status == CONLLU_OK; line++)
        status = mirror_line(&m, work, sentence, line);
    return status == CONLLU_OK ? catena_line_renumber(work, sentence, mirror_word, &m) : status;
}
