/* Adding and removing words, and renumbering everything that holds an ID. */
#include "graph.h"
#include "number.h"

/* Each array is indexed by old ID. */
typedef struct {
    conllu_id words;    /* before the change */
    conllu_id *places;  /* its new ID; for a word that goes, that of the last one before it */
    conllu_id *heirs;   /* the new ID of what takes its dependents; may be CONLLU_NO_HEAD */
    uint32_t *siblings; /* the empty nodes that its own now follow */
    bool opens;         /* a new first word comes, and the empty nodes of 0 go behind it */
} change;

enum { UNKNOWN_HEIR = CONLLU_NO_HEAD - 1, SOUGHT_HEIR = CONLLU_NO_HEAD - 2 };

static bool start_change(conllu_sentence *sentence, change *c)
{
    size_t size = (size_t)sentence->words + 1;
    uint32_t *all = conllu_sentence_numbers(sentence, 3 * size);
    if (!all)
        return false;
    *c = (change){sentence->words, all, all + size, all + 2 * size, false};
    memset(all, 0, 3 * size * sizeof *all);
    return true;
}

static bool goes(const change *c, conllu_id id)
{
    return id > 0 && id <= c->words && c->places[id] == c->places[id - 1];
}

/* A faulty DEPS may refer past the last word. That moves along, so that it can come back. */
static conllu_id new_place(const change *c, conllu_id id)
{
    return id <= c->words ? c->places[id] : id - c->words + c->places[c->words];
}

static char *put_pair(char *out, const uint32_t pair[2], char separator)
{
    out = conllu_put_number(out, pair[0]);
    *out++ = separator;
    return conllu_put_number(out, pair[1]);
}

/* Write the new value of a head in DEPS. What is no ID stays as it is. */
static char *put_reference(const change *c, char *out, conllu_span old, bool *redirected)
{
    uint32_t pair[2];
    conllu_id head = conllu_number(old);
    if (head != CONLLU_NOT_A_NUMBER) {
        *redirected |= goes(c, head);
        head = head <= c->words ? c->heirs[head] : new_place(c, head);
        return conllu_put_number(out, head == CONLLU_NO_HEAD ? 0 : head);
    }
    if (!conllu_number_pair(old, '.', pair))
        return (char *)memcpy(out, old.data, old.size) + old.size;
    pair[1] += pair[0] <= c->words ? c->siblings[pair[0]] : 0;
    pair[0] = new_place(c, pair[0]) + (c->opens && pair[0] == 0);
    return put_pair(out, pair, '.');
}

/* Only a DEPS in which an edge gets another head is tidied; any other keeps its faults. */
static conllu_status renumber_deps(conllu_sentence *sentence, size_t line, const change *c,
                                   bool *any_redirected)
{
    conllu_span deps = conllu_line_field(sentence, line, CONLLU_DEPS);
    if (conllu_equals(deps, "_"))
        return CONLLU_OK;
    size_t arcs = 1;
    for (size_t at = 0; at < deps.size; at++)
        arcs += deps.data[at] == '|';
    char *start = conllu_pool_take(&sentence->values, deps.size + arcs * 2 * CONLLU_MOST_DIGITS);
    if (!start)
        return CONLLU_NO_MEMORY;
    char *out = start;
    bool redirected = false;
    for (size_t at = 0; at < deps.size;) {
        conllu_span head = {deps.data + at, 0};
        for (; at < deps.size && deps.data[at] != ':' && deps.data[at] != '|'; at++)
            head.size++;
        out = put_reference(c, out, head, &redirected);
        for (char last = 0; at < deps.size && last != '|'; at++)
            *out++ = last = deps.data[at];
    }
    bool same = (size_t)(out - start) == deps.size && memcmp(start, deps.data, deps.size) == 0;
    conllu_status status =
        same ? CONLLU_OK : conllu_line_store(sentence, line, CONLLU_DEPS, start, out);
    *any_redirected |= redirected;
    return status == CONLLU_OK && redirected ? conllu_graph_tidy(sentence, line) : status;
}

/* The IDs that a range covers after the change. False if the change leaves it one, or none. */
static bool move_range(const change *c, conllu_span id, uint32_t pair[2])
{
    conllu_number_pair(id, '-', pair);
    bool keeps_its_only_word = pair[0] == pair[1] && !goes(c, pair[0]);
    pair[0] = new_place(c, pair[0]) + goes(c, pair[0]);
    pair[1] = new_place(c, pair[1]);
    return pair[0] < pair[1] || keeps_its_only_word;
}

/* `word` is the new ID of the line, or of the last word before it. */
static conllu_status renumber_id(conllu_sentence *sentence, size_t line, const change *c,
                                 conllu_id word)
{
    conllu_kind kind = sentence->lines[line].kind;
    if (kind == CONLLU_KIND_WORD && word <= c->words && c->places[word] == word)
        return CONLLU_OK;
    if (kind == CONLLU_KIND_WORD)
        return conllu_line_store_number(sentence, line, CONLLU_ID, word);
    char *start = conllu_pool_take(&sentence->values, 2 * CONLLU_MOST_DIGITS + 1);
    if (!start)
        return CONLLU_NO_MEMORY;
    conllu_span id = conllu_line_field(sentence, line, CONLLU_ID);
    if (kind == CONLLU_KIND_EMPTY_NODE)
        return conllu_line_store(sentence, line, CONLLU_ID, start,
                                 put_reference(c, start, id, &(bool){false}));
    uint32_t pair[2] = {0, 0};
    move_range(c, id, pair);
    return conllu_line_store(sentence, line, CONLLU_ID, start, put_pair(start, pair, '-'));
}

/* The lines have come or gone, and the heads have moved with them but are still old IDs. */
static conllu_status renumber(conllu_sentence *sentence, const change *c)
{
    conllu_id word = 0;
    bool redirected = false;
    conllu_status status = CONLLU_OK;
    for (size_t line = 0; line < sentence->line_count && status == CONLLU_OK; line++) {
        conllu_kind kind = sentence->lines[line].kind;
        if (kind == CONLLU_KIND_COMMENT)
            continue;
        word += kind == CONLLU_KIND_WORD;
        status = renumber_id(sentence, line, c, word);
        conllu_id head = kind == CONLLU_KIND_WORD ? sentence->heads[word] : CONLLU_NO_HEAD;
        if (status == CONLLU_OK && head != CONLLU_NO_HEAD && c->heirs[head] != head)
            status = conllu_word_store_head(sentence, word, c->heirs[head]);
        if (status == CONLLU_OK)
            status = renumber_deps(sentence, line, c, &redirected);
    }
    return status == CONLLU_OK && redirected ? conllu_graph_connect(sentence) : status;
}

/* A first word goes right after the comments; any other after the word before it and that word's
 * empty nodes. */
static size_t place_for(const conllu_sentence *sentence, conllu_id id)
{
    size_t place = id == 1 ? 0 : sentence->word_lines[id - 1] + 1;
    size_t next = id <= sentence->words ? sentence->word_lines[id] : sentence->line_count;
    for (size_t line = place; line < next; line++) {
        conllu_kind kind = sentence->lines[line].kind;
        if (id == 1 && kind != CONLLU_KIND_COMMENT)
            break;
        if (id == 1 || kind == CONLLU_KIND_EMPTY_NODE)
            place = line + 1;
    }
    return place;
}

conllu_status conllu_word_insert(conllu_sentence *sentence, conllu_id id)
{
    conllu_id words = sentence->words;
    if (id < 1 || id > words + 1 || words > CONLLU_MAX_WORDS)
        return CONLLU_INVALID;
    change c;
    if (!start_change(sentence, &c))
        return CONLLU_NO_MEMORY;
    conllu_status status = conllu_line_insert(sentence, place_for(sentence, id), CONLLU_KIND_WORD);
    if (status != CONLLU_OK)
        return status;
    conllu_id *heads = sentence->heads;
    memmove(heads + id + 1, heads + id, (words + 1 - id) * sizeof *heads);
    heads[id] = CONLLU_NO_HEAD;
    sentence->headless++;
    sentence->closed = true;
    if (id > words) /* Nothing refers to a word at the end or after it. */
        return renumber_id(sentence, sentence->word_lines[id], &c, id);
    c.opens = id == 1;
    for (conllu_id old = 1; old <= words; old++)
        c.heirs[old] = c.places[old] = old + (old >= id);
    return renumber(sentence, &c);
}

/* Each word that goes is walked over twice. Where those form a cycle, the heir is 0. */
static void find_heirs(const conllu_id *heads, const change *c)
{
    for (conllu_id id = 1; id <= c->words; id++)
        c->heirs[id] = goes(c, id) ? UNKNOWN_HEIR : c->places[id];
    for (conllu_id id = 1; id <= c->words; id++) {
        conllu_id up = id;
        for (; up != CONLLU_NO_HEAD && c->heirs[up] == UNKNOWN_HEIR; up = heads[up])
            c->heirs[up] = SOUGHT_HEIR;
        conllu_id heir = up == CONLLU_NO_HEAD ? up : c->heirs[up];
        for (up = id; up != CONLLU_NO_HEAD && c->heirs[up] == SOUGHT_HEIR; up = heads[up])
            c->heirs[up] = heir == SOUGHT_HEIR ? 0 : heir;
    }
}

static void count_siblings(const conllu_sentence *sentence, const change *c)
{
    uint32_t count = 0;
    conllu_id id = 0;
    for (size_t line = 0; line < sentence->line_count; line++) {
        count += sentence->lines[line].kind == CONLLU_KIND_EMPTY_NODE;
        if (sentence->lines[line].kind == CONLLU_KIND_WORD) {
            count = goes(c, ++id) ? count : 0;
            c->siblings[id] = count;
        }
    }
}

typedef struct {
    const change *change;
    conllu_id *words_seen;
} sweep;

static bool line_goes(const conllu_sentence *sentence, size_t line, const void *context)
{
    const sweep *s = context;
    uint32_t pair[2] = {0, 0};
    if (sentence->lines[line].kind == CONLLU_KIND_WORD)
        return goes(s->change, ++*s->words_seen);
    return sentence->lines[line].kind == CONLLU_KIND_RANGE &&
           !move_range(s->change, conllu_line_field(sentence, line, CONLLU_ID), pair);
}

/* A range that lost its first word must not stand before that word's empty nodes. */
static void sink_ranges(conllu_sentence *sentence, const change *c)
{
    conllu_line *lines = sentence->lines;
    for (size_t line = 0; line + 1 < sentence->line_count; line++) {
        uint32_t pair[2];
        if (lines[line].kind != CONLLU_KIND_RANGE ||
            lines[line + 1].kind != CONLLU_KIND_EMPTY_NODE ||
            !conllu_number_pair(conllu_line_field(sentence, line, CONLLU_ID), '-', pair) ||
            !goes(c, pair[0]))
            continue;
        conllu_line range = lines[line];
        lines[line] = lines[line + 1];
        lines[line + 1] = range;
    }
}

/* Whether an edge of this DEPS may come from word `id` or a later node. */
static bool may_refer_from(conllu_span deps, conllu_id id)
{
    const char *end = deps.data + deps.size;
    for (const char *at = deps.data;; at++) {
        uint64_t head = 0;
        for (; at < end && *at >= '0' && *at <= '9' && head < id; at++)
            head = 10 * head + (uint64_t)(*at - '0');
        if (head >= id)
            return true;
        if (end - at < 2 || !(at = memchr(at, '|', (size_t)(end - at))))
            return false;
    }
}

/* Only the last word goes, as a dummy root does, and nothing but HEAD refers to it. */
static bool leaves_ids_alone(const conllu_sentence *sentence, const change *c)
{
    conllu_id last = c->words;
    if (c->places[last - 1] != last - 1 || c->places[last] != last - 1 ||
        sentence->heads[last] == last || sentence->word_lines[last] + 1 != sentence->line_count)
        return false;
    for (size_t i = 0; i + 1 < sentence->line_count; i++) {
        const conllu_line *line = &sentence->lines[i];
        uint32_t pair[2];
        if (line->kind == CONLLU_KIND_COMMENT)
            continue;
        if (line->kind == CONLLU_KIND_RANGE &&
            (!conllu_number_pair(conllu_line_field(sentence, i, CONLLU_ID), '-', pair) ||
             pair[1] >= last))
            return false;
        if (may_refer_from(
                conllu_line_value(sentence, line, sentence->layout->position[CONLLU_DEPS]), last))
            return false;
    }
    return true;
}

static conllu_status remove_last_word(conllu_sentence *sentence)
{
    conllu_id last = sentence->words;
    conllu_id heir = sentence->heads[last];
    sentence->headless -= heir == CONLLU_NO_HEAD;
    conllu_line_remove(sentence, sentence->line_count - 1);
    conllu_status status = CONLLU_OK;
    for (conllu_id id = 1; id < last && status == CONLLU_OK; id++)
        if (sentence->heads[id] == last)
            status = conllu_word_store_head(sentence, id, heir);
    return status;
}

/* All that the change has yet is its places. */
static conllu_status remove_words(conllu_sentence *sentence, const change *c)
{
    if (c->places[c->words] == 0)
        return CONLLU_INVALID;
    if (leaves_ids_alone(sentence, c))
        return remove_last_word(sentence);
    conllu_id *heads = sentence->heads;
    find_heirs(heads, c);
    count_siblings(sentence, c);
    for (conllu_id id = 1; id <= c->words; id++) {
        if (goes(c, id))
            sentence->headless -= heads[id] == CONLLU_NO_HEAD;
        else
            heads[c->places[id]] = heads[id];
    }
    conllu_sentence_remove_lines_if(sentence, line_goes, &(sweep){c, &(conllu_id){0}});
    sink_ranges(sentence, c);
    return renumber(sentence, c);
}

conllu_status conllu_words_remove(conllu_sentence *sentence, const bool *gone)
{
    change c;
    if (!start_change(sentence, &c))
        return CONLLU_NO_MEMORY;
    for (conllu_id id = 1; id <= c.words; id++)
        c.places[id] = c.places[id - 1] + !gone[id];
    return remove_words(sentence, &c);
}

conllu_status conllu_word_remove(conllu_sentence *sentence, conllu_id id)
{
    if (id < 1 || id > sentence->words)
        return CONLLU_INVALID;
    change c;
    if (!start_change(sentence, &c))
        return CONLLU_NO_MEMORY;
    for (conllu_id old = 1; old <= c.words; old++)
        c.places[old] = old - (old >= id);
    return remove_words(sentence, &c);
}
