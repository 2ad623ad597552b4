#include "algorithms/references/mentions.h"

#include "base/random.h"
#include "base/symbols.h"
#include "base/wide_comments.h"

#include <stdlib.h>

enum { FARTHEST = 1000 }; /* no search passes more brackets, so that the time stays linear */
enum { BRIDGE, ENTITY, SPLIT_ANTE, KEYS };
static const char *const keys[KEYS] = {"Bridge", "Entity", "SplitAnte"};

/* A pair of brackets: a mention, or one part of it. Nodes count from 0. */
typedef struct part {
    conllu_span id, entity, fields; /* "e2[1/2]", "e2" and "-object-3" */
    conllu_span misc;               /* of the node on which it opens */
    size_t start, end;              /* its nodes, before any go; `end` is one past the last */
    size_t opening, closing;        /* the brackets' places in the sentence; 0 for a missing one */
    bool is_deep;                   /* more than FARTHEST mentions hold it */
    uint64_t number, total;         /* 1 and 2 of "[1/2]" */
    struct part *first, *next;      /* of the mention's parts */
    bool is_touched;                /* of the first part: the mention loses a node */
    bool is_entwined; /* likewise: its parts mix with those of another mention of the entity */
    size_t new_number, new_total; /* the first part has the total */
} part;

typedef struct {
    size_t node;                                           /* among those that stay */
    enum { LONE_FIRST, CLOSING, OPENING, LONE_LAST } role; /* in the order that CorefUD asks for */
    size_t place;
    bool is_sorted; /* a bracket has moved to this node; else the brackets keep their order */
    const part *part;
} bracket;

typedef struct {
    workspace *work;
    conllu_sentence *sentence;
    size_t nodes;
    size_t *before;      /* by node: how many of the nodes before it stay */
    size_t *lines;       /* of the nodes that stay */
    uint64_t *ranks;     /* of the nodes that stay; the highest in the tree has the least */
    conllu_span names;   /* of the fields */
    part *parts, **open; /* `open` is a stack */
    size_t count, depth, brackets;
} mentions;

static void doubt(const mentions *m)
{
    workspace_warn(m->work, WARN_BRACKETS,
                   "the brackets of Entity do not pair up in this sentence, or nest over 1,000 "
                   "deep; they are kept, but the mentions' heads may be wrong");
}

/* Of "(e2[1/2]-object-3", `text` is all but the bracket. */
static part *add_part(mentions *m, conllu_span text)
{
    part *p = &m->parts[m->count++];
    *p = (part){span_until(text, "-"), span_until(text, "-["), .first = p};
    p->fields = span_from(text, p->id.size);
    conllu_span numbers = span_from(p->id, p->entity.size);
    size_t slash = span_find(numbers, '/');
    if (slash == numbers.size ||
        !span_to_number(span_from(span_before(numbers, slash), 1), &p->number) ||
        !span_to_number(span_until(span_from(numbers, slash + 1), "]"), &p->total) ||
        p->total > FARTHEST) {
        p->entity = p->id;
        return p;
    }
    bool is_entwined = false;
    for (part *q = p; p->number > 1 && q-- > m->parts && p - q <= FARTHEST;) {
        if (!q->next && q->number + 1 == p->number && q->total == p->total &&
            span_equal(q->entity, p->entity)) {
            p->first = q->first;
            p->first->is_entwined |= is_entwined;
            return q->next = p;
        }
        if (q->total > 1 && span_equal(q->entity, p->entity))
            is_entwined = q->first->is_entwined = true;
    }
    if (p->number != 1) {
        p->entity = p->id;
        doubt(m);
    }
    return p;
}

/* A stray closing bracket is taken to end a mention that began before the sentence. */
static void close_part(mentions *m, conllu_span id, size_t node)
{
    size_t at = m->depth;
    while (at > 0 && m->depth - at < FARTHEST && !span_equal(m->open[at - 1]->id, id))
        at--;
    bool paired = at > 0 && span_equal(m->open[at - 1]->id, id);
    part *p = paired ? m->open[at - 1] : &m->parts[m->count++];
    if (paired) {
        memmove(&m->open[at - 1], &m->open[at], (m->depth-- - at) * sizeof(part *));
    } else {
        *p = (part){id, id, span_of(""), .first = p};
        doubt(m);
    }
    p->end = node + 1;
    p->closing = ++m->brackets;
}

static void read_brackets(mentions *m, size_t node, size_t line)
{
    conllu_span misc = conllu_line_field(m->sentence, line, CONLLU_MISC);
    for (conllu_span rest = entity_value(misc); rest.size > 0;) {
        bool opens = rest.data[0] == '(';
        conllu_span text = span_until(span_from(rest, opens), "()");
        rest = span_from(rest, opens + text.size);
        if (opens) {
            part *p = m->open[m->depth++] = add_part(m, text);
            p->misc = misc;
            p->start = node;
            p->opening = ++m->brackets;
            if ((p->is_deep = m->depth > FARTHEST))
                doubt(m);
        }
        if (!opens || span_starts(rest, ")")) {
            close_part(m, opens ? m->open[m->depth - 1]->id : text, node);
            rest = span_from(rest, span_starts(rest, ")"));
        }
    }
}

static size_t nodes_left(const mentions *m, const part *p)
{
    return m->before[p->end] - m->before[p->start];
}

/* The new position of the mention's highest node, the leftmost on a tie. */
static uint64_t highest(const mentions *m, const part *mention)
{
    uint64_t best = 1;
    uint64_t position = 1;
    uint64_t least = UINT64_MAX;
    for (const part *p = mention; p && !p->is_deep; p = p->next) {
        for (size_t node = m->before[p->start]; node < m->before[p->end]; node++, position++) {
            best = m->ranks[node] < least ? position : best;
            least = m->ranks[node] < least ? m->ranks[node] : least;
        }
    }
    return best;
}

/* 0 if the node goes. A position that is not in the mention stays as it is. */
static uint64_t new_position(const mentions *m, const part *mention, uint64_t position)
{
    uint64_t offset = position - 1;
    uint64_t passed = 0;
    for (const part *p = mention; p; offset -= p->end - p->start, p = p->next) {
        if (offset < p->end - p->start) {
            const size_t *before = &m->before[p->start + offset];
            return before[1] > before[0] ? passed + before[1] - m->before[p->start] : 0;
        }
        passed += nodes_left(m, p);
    }
    return position;
}

/* Add a field such as "3" or "2,4", counted anew. */
static void add_positions(const mentions *m, buffer *out, const part *mention, conllu_span list)
{
    size_t start = out->size;
    conllu_span rest = list;
    for (conllu_span item; span_split(&rest, ',', &item);) {
        uint64_t position;
        if (!span_to_number(item, &position) || position == 0) {
            out->size = start;
            buffer_add(out, list);
            return;
        }
        if ((position = new_position(m, mention, position)) > 0)
            buffer_printf(out, "%s%ju", out->size > start ? "," : "", (uintmax_t)position);
    }
    if (out->size == start)
        buffer_add_number(out, highest(m, mention));
}

static void add_bracket(const mentions *m, buffer *out, const bracket *b)
{
    const part *p = b->part;
    buffer_add_string(out, b->role == CLOSING ? "" : "(");
    buffer_add(out, p->entity);
    if (p->first->new_total > 1)
        buffer_printf(out, "[%zu/%zu]", p->new_number, p->first->new_total);
    conllu_span names = m->names;
    conllu_span fields = p->fields; /* its first item is empty, in the place of the id */
    for (conllu_span field, name; b->role != CLOSING && span_split(&fields, '-', &field);) {
        if (span_split(&names, '-', &name) && (span_is(name, "head") || span_is(name, "minspan")))
            add_positions(m, out, p->first, field);
        else
            buffer_add(out, field);
        buffer_add_string(out, fields.data ? "-" : "");
    }
    buffer_add_string(out, b->role == OPENING ? "" : ")");
}

/* Add those of the links, such as "e1<e2:part,e3<e4", that stood on a mention of `entity`. */
static void add_links(buffer *out, size_t start, conllu_span links, conllu_span entity)
{
    for (conllu_span link; span_split(&links, ',', &link);) {
        conllu_span target = span_until(span_from(link, span_find(link, '<')), ":");
        if (target.size > 0 && span_equal(span_from(target, 1), entity) &&
            !list_has(span_from(buffer_span(out), start), ',', link))
            buffer_printf(out, "%s%.*s", out->size > start ? "," : "", (int)link.size, link.data);
    }
}

/* Give a node its brackets, or the links of the mentions that now start there. An item keeps its
 * place in MISC, and a new one goes where the alphabet puts it. */
static conllu_status write_item(const mentions *m, size_t key, const bracket *b, size_t count)
{
    size_t line = m->lines[b->node];
    conllu_span misc = conllu_line_field(m->sentence, line, CONLLU_MISC);
    conllu_span old = item_value(misc, span_of(keys[key]));
    misc.size = span_is(misc, "_") ? 0 : misc.size;
    size_t at = old.data ? (size_t)(old.data - misc.data) : 0;
    for (conllu_span rest = misc, item;
         !old.data && span_split(&rest, '|', &item) && span_compare(item, span_of(keys[key])) < 0;)
        at += item.size + 1;
    bool is_last = at >= misc.size;
    at = is_last ? misc.size : at;
    buffer *out = &m->work->text;
    out->size = 0;
    buffer_add(out, span_before(misc, at));
    if (!old.data)
        buffer_printf(out, "%s%s=", is_last && at > 0 ? "|" : "", keys[key]);
    size_t start = out->size;
    if (key != ENTITY)
        buffer_add(out, old);
    for (; count > 0; count--, b++)
        if (key == ENTITY)
            add_bracket(m, out, b);
        else if (b->role != CLOSING && b->part->new_number == 1)
            add_links(out, start, item_value(b->part->first->misc, span_of(keys[key])),
                      b->part->entity);
    if (!out->failed && span_compare(span_from(buffer_span(out), start), old) == 0)
        return CONLLU_OK;
    buffer_add_string(out, old.data || is_last ? "" : "|");
    buffer_add(out, span_from(misc, at + old.size));
    return out->failed ? CONLLU_NO_MEMORY
                       : conllu_line_set_field(m->sentence, line, CONLLU_MISC, buffer_span(out));
}

static int compare_brackets(const void *first, const void *second)
{
    const bracket *a = first;
    const bracket *b = second;
    if (a->node != b->node)
        return a->node < b->node ? -1 : 1;
    int order = a->is_sorted ? (int)a->role - (int)b->role : 0;
    return order != 0 ? order : a->place < b->place ? -1 : 1;
}

/* A bracket without a partner is kept even if no node is left on its side. */
static conllu_status write_brackets(const mentions *m)
{
    bracket *all = SCRATCH(m->work, bracket, m->brackets);
    bool *has_opening = SCRATCH_ZEROED(m->work, bool, m->nodes);
    bool *has_moved = SCRATCH_ZEROED(m->work, bool, m->nodes);
    if (!all || !has_opening || !has_moved)
        return CONLLU_NO_MEMORY;
    size_t count = 0;
    for (const part *p = m->parts; p < m->parts + m->count; p++) {
        if (p->new_number == 0)
            continue;
        size_t first = m->before[p->start] - (m->before[p->start] == m->before[m->nodes]);
        size_t last = m->before[p->end] - (m->before[p->end] > 0);
        bool is_lone = p->opening && p->closing && first == last;
        if (p->opening)
            all[count++] = (bracket){first, is_lone ? LONE_FIRST : OPENING, p->opening, .part = p};
        if (p->closing && !is_lone)
            all[count++] = (bracket){last, CLOSING, p->closing, .part = p};
        has_opening[first] |= p->opening && !is_lone;
        has_moved[first] |= m->before[p->start + 1] == m->before[p->start];
        has_moved[last] |= m->before[p->end - 1] == m->before[p->end];
    }
    for (bracket *b = all; b < all + count; b++) {
        b->role = b->role == LONE_FIRST && has_opening[b->node] ? LONE_LAST : b->role;
        b->is_sorted = has_moved[b->node];
    }
    qsort(all, count, sizeof *all, compare_brackets);
    conllu_status status = CONLLU_OK;
    for (size_t start = 0, end = 0; start < count; start = end) {
        bool is_touched = all[start].is_sorted;
        for (; end < count && all[end].node == all[start].node; end++)
            is_touched |= all[end].part->first->is_touched;
        for (size_t key = 0; is_touched && key < KEYS && status == CONLLU_OK; key++)
            status = write_item(m, key, &all[start], end - start);
    }
    return status;
}

/* Number the parts that stay, and look for mentions that are left with the same nodes. */
static conllu_status number_parts(const mentions *m)
{
    symbols spans = {0};
    bool fine = true;
    for (part *mention = m->parts; fine && mention < m->parts + m->count; mention++) {
        uint64_t hash = 0; /* the same wherever the nodes are cut into parts */
        for (part *p = mention; p && mention->first == mention; p = p->next) {
            if (nodes_left(m, p) > 0 || !p->opening || !p->closing)
                p->new_number = ++mention->new_total;
            mention->is_touched |= nodes_left(m, p) < p->end - p->start;
            if (!p->closing || (!p->next && p->number < p->total))
                doubt(m);
            hash += random_mix(m->before[p->end]) - random_mix(m->before[p->start]);
        }
        if (mention->is_entwined && mention->new_total != mention->total)
            workspace_warn(
                m->work, WARN_SAME_SPAN,
                "the parts of two mentions of one entity are mixed, and may now be paired wrongly");
        uint32_t known = spans.count;
        fine = symbols_add(&spans, (conllu_span){(const char *)&hash, sizeof hash}) != NO_SYMBOL;
        if (hash != 0 && spans.count == known && mention->opening && mention->closing)
            workspace_warn(m->work, WARN_SAME_SPAN,
                           "two mentions are left with the same words, which CorefUD does not "
                           "allow; both are kept");
    }
    symbols_free(&spans);
    return fine ? CONLLU_OK : CONLLU_NO_MEMORY;
}

/* A word that goes adds nothing to the depths below it. With no tree, all words are level. */
static conllu_status find_depths(const mentions *m, const bool *gone, conllu_id *depths)
{
    if (!conllu_sentence_has_tree(m->sentence))
        return CONLLU_OK;
    conllu_status status = workspace_index(m->work, m->sentence);
    for (conllu_id at = 1; status == CONLLU_OK && at <= conllu_sentence_words(m->sentence); at++) {
        conllu_id id = conllu_tree_breadth_first(m->work->tree)[at];
        depths[id] = depths[conllu_sentence_heads(m->sentence)[id]] + !(gone && gone[id]);
    }
    return status;
}

/* Punctuation ranks below the other words of its depth, and an empty node below all. */
static void read_nodes(mentions *m, const bool *gone, const conllu_id *depths)
{
    conllu_id id = 0;
    for (size_t line = 0; line < conllu_sentence_lines(m->sentence); line++) {
        conllu_kind kind = conllu_line_kind(m->sentence, line);
        bool is_word = kind == CONLLU_KIND_WORD;
        if (!is_word && kind != CONLLU_KIND_EMPTY_NODE)
            continue;
        id += is_word;
        bool is_punctuation = span_is(conllu_line_field(m->sentence, line, CONLLU_UPOS), "PUNCT");
        size_t node = m->before[m->nodes];
        m->lines[node] = line;
        m->ranks[node] = is_word ? 2ULL * depths[id] + is_punctuation : UINT64_MAX - 1;
        read_brackets(m, m->nodes, line);
        m->before[++m->nodes] = node + (gone ? !is_word || !gone[id] : is_word);
    }
    for (size_t i = 0; i < m->depth; i++) /* these never close */
        m->open[i]->end = m->nodes;
}

/* Each part has a bracket, but the first on a line may lack one. */
static size_t most_parts(const conllu_sentence *sentence)
{
    size_t most = 0;
    for (size_t line = conllu_sentence_lines(sentence); line-- > 0;) {
        conllu_span value = entity_value(conllu_line_field(sentence, line, CONLLU_MISC));
        for (size_t at = 0; at < value.size; at++)
            most += at == 0 || value.data[at] == '(' || value.data[at - 1] == ')';
    }
    return most;
}

conllu_status mentions_withdraw(workspace *work, conllu_sentence *sentence, const bool *gone)
{
    size_t most = most_parts(sentence);
    if (most == 0)
        return CONLLU_OK;
    size_t lines = conllu_sentence_lines(sentence);
    mentions m = {work,
                  sentence,
                  .before = SCRATCH_ZEROED(work, size_t, lines + 1),
                  .lines = SCRATCH(work, size_t, lines),
                  .ranks = SCRATCH(work, uint64_t, lines),
                  .names =
                      declared_value(buffer_span(&work->in_force), span_of(ENTITY_DECLARATION)),
                  .parts = SCRATCH(work, part, most),
                  .open = SCRATCH(work, part *, most)};
    conllu_id *depths = SCRATCH_ZEROED(work, conllu_id, lines + 1);
    if (!m.before || !m.lines || !m.ranks || !m.parts || !m.open || !depths)
        return CONLLU_NO_MEMORY;
    conllu_status status = find_depths(&m, gone, depths);
    read_nodes(&m, gone, depths);
    status = status == CONLLU_OK ? number_parts(&m) : status;
    if (!m.names.data) {
        m.names = span_of("eid-etype-head-other");
        workspace_warn(work, WARN_UNDECLARED,
                       "no # global.Entity names the fields of Entity, so they are taken to be "
                       "eid-etype-head-other");
    }
    return status == CONLLU_OK && m.before[m.nodes] > 0 ? write_brackets(&m) : status;
}
