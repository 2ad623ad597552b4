#include "renumber.h"

bool conllu_change_start(conllu_sentence *sentence, conllu_change *c, size_t more)
{
    size_t size = (size_t)sentence->words + 1;
    uint32_t *all = conllu_sentence_numbers(sentence, 3 * size + more);
    if (!all)
        return false;
    *c = (conllu_change){sentence->words, all, all + size, all + 2 * size, false, NULL, NULL};
    memset(all, 0, (3 * size + more) * sizeof *all);
    return true;
}

/* A faulty DEPS may refer past the last word. That ID moves along, so that it can come back. */
static conllu_id new_place(const conllu_change *c, conllu_id id)
{
    return id <= c->words ? c->places[id] : id - c->words + c->places[c->words];
}

/* The new ID of a word or an empty node. A word that goes gives that of its heir. */
static inline conllu_node move_node(const conllu_change *c, conllu_node node)
{
    if (c->map && (node.kind != CONLLU_KIND_WORD || node.word > c->words))
        return c->map(c->context, node);
    if (node.kind == CONLLU_KIND_WORD) {
        conllu_id heir = node.word <= c->words ? c->heirs[node.word] : new_place(c, node.word);
        return (conllu_node){node.kind, heir == CONLLU_NO_HEAD ? 0 : heir, 0};
    }
    return (conllu_node){node.kind, new_place(c, node.word) + (c->opens && node.word == 0),
                         node.second + (node.word <= c->words ? c->siblings[node.word] : 0)};
}

conllu_node conllu_move_range(const conllu_change *c, conllu_node old)
{
    conllu_id first = new_place(c, old.word) + conllu_goes(c, old.word);
    conllu_id last = new_place(c, old.second);
    if (c->map && first > last) /* the words have turned round */
        return (conllu_node){CONLLU_KIND_RANGE, last, first};
    bool stays = first < last || (old.word == old.second && !conllu_goes(c, old.word));
    return (conllu_node){stays ? CONLLU_KIND_RANGE : CONLLU_KIND_UNREAD, first, last};
}

static inline char *put_node(char *out, conllu_node node)
{
    out = conllu_put_number(out, node.word);
    if (node.kind == CONLLU_KIND_WORD)
        return out;
    *out++ = node.kind == CONLLU_KIND_RANGE ? '-' : '.';
    return conllu_put_number(out, node.second);
}

/* A head that is no ID stays as it is. Only a DEPS in which an edge is dropped or gets another head
 * is tidied; any other keeps its faults. */
static conllu_status renumber_deps(conllu_sentence *sentence, size_t line, conllu_span deps,
                                   const conllu_change *c, bool *any_redirected)
{
    size_t arcs = 1;
    for (size_t at = 0; at < deps.size; at++)
        arcs += deps.data[at] == '|';
    char *start = conllu_pool_take(&sentence->values, deps.size + arcs * 2 * CONLLU_MOST_DIGITS);
    if (!start)
        return CONLLU_NO_MEMORY;
    char *out = start;
    bool redirected = false;
    for (size_t at = 0; at < deps.size;) {
        char *edge = out;
        conllu_span head = {deps.data + at, 0};
        for (; at < deps.size && deps.data[at] != ':' && deps.data[at] != '|'; at++)
            head.size++;
        conllu_node old = conllu_node_of(head);
        bool is_node = old.kind == CONLLU_KIND_WORD || old.kind == CONLLU_KIND_EMPTY_NODE;
        conllu_node now = is_node ? move_node(c, old) : old;
        out = is_node ? put_node(out, now) : (char *)memcpy(out, head.data, head.size) + head.size;
        for (char last = 0; at < deps.size && last != '|'; at++)
            *out++ = last = deps.data[at];
        if (now.kind != old.kind)
            out = edge;
        redirected |= old.kind == CONLLU_KIND_WORD ? conllu_goes(c, old.word) : out == edge;
    }
    bool same = (size_t)(out - start) == deps.size && memcmp(start, deps.data, deps.size) == 0;
    conllu_status status =
        same ? CONLLU_OK : conllu_line_store(sentence, line, CONLLU_DEPS, start, out);
    *any_redirected |= redirected;
    return status == CONLLU_OK && redirected ? conllu_graph_tidy(sentence, line) : status;
}

/* The ID of a range or an empty node. */
static conllu_status renumber_nonword(conllu_sentence *sentence, size_t line,
                                      const conllu_change *c)
{
    char *start = conllu_pool_take(&sentence->values, 2 * CONLLU_MOST_DIGITS + 1);
    if (!start)
        return CONLLU_NO_MEMORY;
    conllu_node old = conllu_id_parse(conllu_line_field(sentence, line, CONLLU_ID));
    conllu_node now = old.kind == CONLLU_KIND_RANGE ? conllu_move_range(c, old) : move_node(c, old);
    return conllu_line_store(sentence, line, CONLLU_ID, start, put_node(start, now));
}

/* With a map, the words are still in their old order, in which edits are quickest. */
static conllu_status renumber_lines(conllu_sentence *sentence, const conllu_change *c,
                                    bool *redirected)
{
    conllu_id word = 0;
    conllu_status status = CONLLU_OK;
    for (size_t line = 0; line < sentence->line_count && status == CONLLU_OK; line++) {
        conllu_kind kind = sentence->lines[line].kind;
        if (kind == CONLLU_KIND_COMMENT)
            continue;
        /* A field is read faster before its line has an edit. */
        conllu_span deps = conllu_line_value(sentence, &sentence->lines[line],
                                             sentence->layout->position[CONLLU_DEPS]);
        if (kind != CONLLU_KIND_WORD)
            status = renumber_nonword(sentence, line, c);
        else if (++word > c->words || c->places[word] != word)
            status = conllu_line_store_number(sentence, line, CONLLU_ID,
                                              c->map ? c->places[word] : word);
        conllu_id head = kind == CONLLU_KIND_WORD ? sentence->heads[word] : CONLLU_NO_HEAD;
        if (status == CONLLU_OK && head != CONLLU_NO_HEAD && c->heirs[head] != head)
            status = conllu_word_store_head(sentence, word, c->heirs[head]);
        if (status == CONLLU_OK && !conllu_equals(deps, "_"))
            status = renumber_deps(sentence, line, deps, c, redirected);
    }
    return status;
}

conllu_status conllu_renumber(conllu_sentence *sentence, const conllu_change *c)
{
    bool redirected = false;
    conllu_status status = renumber_lines(sentence, c, &redirected);
    return status == CONLLU_OK && redirected ? conllu_graph_connect(sentence) : status;
}

/* For putting the lines that are no comments in a new order. Each array but `slots` is indexed by
 * ID, the old one in `breaks` and the new one in the others. */
typedef struct {
    uint32_t *breaks;  /* how many pairs of neighbours up to this word have been parted */
    uint32_t *ranges;  /* that start at the word */
    uint32_t *empties; /* that follow the word */
    uint32_t *starts;  /* the word's slot; the root has slot 0, which stays unused */
    uint32_t *slots;   /* the old line, plus 1 */
} ordering;

/* The new ID of a range or an empty node; UNREAD if there can be no such line. */
static conllu_node move_nonword(const conllu_sentence *sentence, size_t line,
                                const conllu_change *c, const ordering *o)
{
    conllu_node old = conllu_id_parse(conllu_line_field(sentence, line, CONLLU_ID));
    conllu_node now = old.kind == CONLLU_KIND_RANGE ? conllu_move_range(c, old) : move_node(c, old);
    bool fits = old.kind == CONLLU_KIND_RANGE ? o->breaks[old.word] == o->breaks[old.second]
                                              : now.word <= c->words && now.second > 0;
    return fits && now.kind == old.kind ? now : (conllu_node){CONLLU_KIND_UNREAD, 0, 0};
}

static bool is_nonword(const conllu_line *line)
{
    return line->kind != CONLLU_KIND_WORD && line->kind != CONLLU_KIND_COMMENT;
}

/* A counting sort. False if the map leaves a gap or gives one ID twice. */
static bool fill_slots(const conllu_sentence *sentence, const conllu_change *c, const ordering *o)
{
    uint32_t end = 0; /* of the ranges and empty nodes */
    for (uint32_t line = 0, count = (uint32_t)sentence->line_count; line < count; line++) {
        if (!is_nonword(&sentence->lines[line]))
            continue;
        conllu_node now = move_nonword(sentence, line, c, o);
        if (now.kind == CONLLU_KIND_UNREAD)
            return false;
        (now.kind == CONLLU_KIND_RANGE ? o->ranges : o->empties)[now.word]++;
        end = line + 1;
    }
    const conllu_id words = c->words;
    for (conllu_id id = 1; id <= words; id++)
        o->starts[id] = o->starts[id - 1] + o->empties[id - 1] + o->ranges[id] + 1;
    for (conllu_id id = 1; id <= words; id++) {
        uint32_t *slot = &o->slots[o->starts[c->places[id]]];
        if (*slot != 0)
            return false;
        *slot = sentence->word_lines[id] + 1;
    }
    for (uint32_t line = end; line-- > 0;) {
        if (!is_nonword(&sentence->lines[line]))
            continue;
        conllu_node now = move_nonword(sentence, line, c, o);
        bool is_range = now.kind == CONLLU_KIND_RANGE;
        uint32_t slot = o->starts[now.word] + (is_range ? -o->ranges[now.word]-- : now.second);
        if ((!is_range && now.second > o->empties[now.word]) || o->slots[slot] != 0)
            return false;
        o->slots[slot] = line + 1;
    }
    return true;
}

conllu_status conllu_sentence_renumber(conllu_sentence *sentence, conllu_node_map *map,
                                       const void *context)
{
    const size_t count = sentence->line_count;
    const size_t size = (size_t)sentence->words + 1;
    conllu_change c;
    if (!conllu_sentence_reserve(sentence, 2 * count) ||
        !conllu_change_start(sentence, &c, 3 * size + count + 1))
        return CONLLU_NO_MEMORY;
    c = (conllu_change){c.words, c.places, c.places, c.siblings, false, map, context};
    uint32_t *room = c.siblings;
    ordering o = {room, room + size, room + 2 * size, room + 3 * size, room + 4 * size};
    for (conllu_id id = 1; id <= c.words; id++) {
        conllu_id now = c.places[id] = map(context, (conllu_node){CONLLU_KIND_WORD, id, 0}).word;
        if (now < 1 || now > c.words)
            return CONLLU_INVALID;
        conllu_id before = c.places[id - 1];
        o.breaks[id] = o.breaks[id - 1] + (now != before + 1 && now + 1 != before);
    }
    if (!fill_slots(sentence, &c, &o))
        return CONLLU_INVALID;
    bool redirected = false;
    conllu_status status = renumber_lines(sentence, &c, &redirected);

    /* Comments keep their places. The second half of `lines` holds the old order. */
    conllu_line *lines = sentence->lines;
    const conllu_line *old_lines = memcpy(lines + count, lines, count * sizeof *lines);
    const conllu_id *old_heads = memcpy(o.breaks, sentence->heads, size * sizeof *old_heads);
    for (uint32_t line = 0, slot = 0, id = 0; line < count; line++) {
        if (lines[line].kind != CONLLU_KIND_COMMENT)
            lines[line] = old_lines[o.slots[++slot] - 1];
        if (lines[line].kind == CONLLU_KIND_WORD)
            sentence->word_lines[++id] = line;
    }
    for (conllu_id id = 1; id <= c.words; id++)
        sentence->heads[c.places[id]] = old_heads[id];
    sentence->edited = sentence->shuffled = true;
    return status == CONLLU_OK && redirected ? conllu_graph_connect(sentence) : status;
}
