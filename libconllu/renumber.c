/* Adding and removing a word, and renumbering everything that holds an ID. */
#include "number.h"
#include "sentence.h"

typedef struct {
    conllu_id id; /* the word that comes or goes */
    bool removing;
    conllu_id heir;    /* takes the dependents of a removed word; an old ID */
    uint32_t siblings; /* the empty nodes before a removed word, which its own now follow */
} change;

static conllu_id new_id(const change *c, conllu_id id)
{
    if (id == CONLLU_NO_HEAD)
        return id;
    return c->removing ? id - (id > c->id) : id + (id >= c->id);
}

static conllu_id new_head(const change *c, conllu_id head)
{
    return new_id(c, c->removing && head == c->id ? c->heir : head);
}

/* An empty node stays behind its word. Those that open a sentence go behind a new first word. */
static void move_empty_node(const change *c, uint32_t pair[2])
{
    if (c->removing && pair[0] == c->id) {
        pair[0]--;
        pair[1] += c->siblings;
    } else {
        pair[0] = !c->removing && c->id == 1 ? pair[0] + 1 : new_id(c, pair[0]);
    }
}

static char *put_pair(char *out, const uint32_t pair[2], char separator)
{
    out = conllu_put_number(out, pair[0]);
    *out++ = separator;
    return conllu_put_number(out, pair[1]);
}

/* Write the new value of a head in DEPS. What is no ID stays as it is. */
static char *put_reference(const change *c, char *out, conllu_span old)
{
    uint32_t pair[2];
    conllu_id head = conllu_number(old);
    if (head != CONLLU_NOT_A_NUMBER) {
        head = new_head(c, head);
        return conllu_put_number(out, head == CONLLU_NO_HEAD ? 0 : head);
    }
    if (!conllu_number_pair(old, '.', pair))
        return (char *)memcpy(out, old.data, old.size) + old.size;
    move_empty_node(c, pair);
    return put_pair(out, pair, '.');
}

static conllu_status store(conllu_sentence *sentence, size_t line, conllu_column column,
                           const char *start, const char *end)
{
    return conllu_line_edit(sentence, line, sentence->layout->position[column],
                            (conllu_span){start, (size_t)(end - start)});
}

static conllu_status renumber_deps(conllu_sentence *sentence, size_t line, const change *c)
{
    conllu_span deps = conllu_line_field(sentence, line, CONLLU_DEPS);
    if (conllu_equals(deps, "_"))
        return CONLLU_OK;
    size_t arcs = 1;
    for (size_t at = 0; at < deps.size; at++)
        arcs += deps.data[at] == '|';
    char *start = conllu_pool_take(&sentence->values, deps.size + arcs * CONLLU_MOST_DIGITS);
    if (!start)
        return CONLLU_NO_MEMORY;
    char *out = start;
    for (size_t at = 0; at < deps.size;) {
        conllu_span head = {deps.data + at, 0};
        for (; at < deps.size && deps.data[at] != ':' && deps.data[at] != '|'; at++)
            head.size++;
        out = put_reference(c, out, head);
        for (char last = 0; at < deps.size && last != '|'; at++)
            *out++ = last = deps.data[at];
    }
    bool same = (size_t)(out - start) == deps.size && memcmp(start, deps.data, deps.size) == 0;
    return same ? CONLLU_OK : store(sentence, line, CONLLU_DEPS, start, out);
}

/* The IDs that a range covers after the change. False if the change leaves it only one. */
static bool move_range(const change *c, conllu_span id, uint32_t pair[2])
{
    conllu_number_pair(id, '-', pair);
    bool loses = c->removing && pair[0] <= c->id && c->id <= pair[1];
    pair[1] = new_id(c, pair[1]) - (c->removing && pair[1] == c->id);
    pair[0] = new_id(c, pair[0]);
    return !loses || pair[0] < pair[1];
}

static conllu_status renumber_lines(conllu_sentence *sentence, const change *c)
{
    conllu_id word = 0;
    conllu_status status = CONLLU_OK;
    for (size_t line = 0; line < sentence->line_count && status == CONLLU_OK; line++) {
        conllu_kind kind = sentence->lines[line].kind;
        if (kind == CONLLU_KIND_COMMENT)
            continue;
        word += kind == CONLLU_KIND_WORD;
        status = renumber_deps(sentence, line, c);
        if (status != CONLLU_OK || (kind == CONLLU_KIND_WORD && word < c->id))
            continue;
        char *start = conllu_pool_take(&sentence->values, 2 * CONLLU_MOST_DIGITS + 1);
        if (!start)
            return CONLLU_NO_MEMORY;
        uint32_t pair[2] = {0, 0};
        if (kind == CONLLU_KIND_WORD)
            status = store(sentence, line, CONLLU_ID, start, conllu_put_number(start, word));
        else if (kind == CONLLU_KIND_EMPTY_NODE)
            status = store(sentence, line, CONLLU_ID, start,
                           put_reference(c, start, conllu_line_field(sentence, line, CONLLU_ID)));
        else if (move_range(c, conllu_line_field(sentence, line, CONLLU_ID), pair))
            status = store(sentence, line, CONLLU_ID, start, put_pair(start, pair, '-'));
        else
            conllu_line_remove(sentence, line--);
    }
    return status;
}

static conllu_status renumber(conllu_sentence *sentence, const change *c)
{
    conllu_status status = renumber_lines(sentence, c);
    for (conllu_id id = 1; id <= sentence->words && status == CONLLU_OK; id++) {
        conllu_id head = new_head(c, sentence->heads[id]);
        if (head != sentence->heads[id])
            status = conllu_word_store_head(sentence, id, head);
    }
    return status;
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
    conllu_status status = conllu_line_insert(sentence, place_for(sentence, id), CONLLU_KIND_WORD);
    if (status != CONLLU_OK)
        return status;
    conllu_id *heads = sentence->heads;
    memmove(heads + id + 1, heads + id, (words + 1 - id) * sizeof *heads);
    heads[id] = CONLLU_NO_HEAD;
    sentence->headless++;
    sentence->closed = true;
    if (id <= words || words == 0)
        return renumber(sentence, &(change){.id = id});

    /* Nothing refers to a word at the end or after it. */
    char *digits = conllu_pool_take(&sentence->values, CONLLU_MOST_DIGITS);
    if (!digits)
        return CONLLU_NO_MEMORY;
    return store(sentence, sentence->word_lines[id], CONLLU_ID, digits,
                 conllu_put_number(digits, id));
}

conllu_status conllu_word_remove(conllu_sentence *sentence, conllu_id id)
{
    conllu_id words = sentence->words;
    if (id < 1 || id > words || words == 1)
        return CONLLU_INVALID;
    conllu_id *heads = sentence->heads;
    change c = {.id = id, .removing = true, .heir = heads[id] == id ? 0 : heads[id]};
    size_t line = sentence->word_lines[id];
    for (size_t before = id == 1 ? 0 : sentence->word_lines[id - 1]; before < line; before++)
        c.siblings += sentence->lines[before].kind == CONLLU_KIND_EMPTY_NODE;
    sentence->headless -= heads[id] == CONLLU_NO_HEAD;
    memmove(heads + id, heads + id + 1, (words - id) * sizeof *heads);
    conllu_line_remove(sentence, line);
    return renumber(sentence, &c);
}
