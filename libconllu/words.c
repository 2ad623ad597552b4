/* Adding and removing words and lines. */
#include "renumber.h"

enum { UNKNOWN_HEIR = CONLLU_NO_HEAD - 1, SOUGHT_HEIR = CONLLU_NO_HEAD - 2 };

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
    conllu_change c;
    if (!conllu_change_start(sentence, &c, 0))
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
        return conllu_line_store_number(sentence, sentence->word_lines[id], CONLLU_ID, id);
    c.opens = id == 1;
    for (conllu_id old = 1; old <= words; old++)
        c.heirs[old] = c.places[old] = old + (old >= id);
    return conllu_renumber(sentence, &c);
}

/* A word's heir is its nearest ancestor that stays, or 0 in a cycle of words that all go. */
static void find_heirs(const conllu_id *heads, const conllu_change *c)
{
    for (conllu_id id = 1; id <= c->words; id++)
        c->heirs[id] = conllu_goes(c, id) ? UNKNOWN_HEIR : c->places[id];
    for (conllu_id id = 1; id <= c->words; id++) {
        conllu_id up = id;
        for (; up != CONLLU_NO_HEAD && c->heirs[up] == UNKNOWN_HEIR; up = heads[up])
            c->heirs[up] = SOUGHT_HEIR;
        conllu_id heir = up == CONLLU_NO_HEAD ? up : c->heirs[up];
        for (up = id; up != CONLLU_NO_HEAD && c->heirs[up] == SOUGHT_HEIR; up = heads[up])
            c->heirs[up] = heir == SOUGHT_HEIR ? 0 : heir;
    }
}

static void count_siblings(const conllu_sentence *sentence, const conllu_change *c)
{
    uint32_t count = 0;
    conllu_id id = 0;
    for (size_t line = 0; line < sentence->line_count; line++) {
        count += sentence->lines[line].kind == CONLLU_KIND_EMPTY_NODE;
        if (sentence->lines[line].kind == CONLLU_KIND_WORD) {
            count = conllu_goes(c, ++id) ? count : 0;
            c->siblings[id] = count;
        }
    }
}

/* The words that go, and the ranges that are left with too few words. */
static void remove_their_lines(conllu_sentence *sentence, const conllu_change *c)
{
    bool *gone = (bool *)sentence->ancestors;
    conllu_id id = 0;
    for (size_t line = 0; line < sentence->line_count; line++) {
        conllu_kind kind = sentence->lines[line].kind;
        gone[line] = kind == CONLLU_KIND_WORD && conllu_goes(c, ++id);
        if (kind == CONLLU_KIND_RANGE)
            gone[line] =
                conllu_move_range(c, conllu_id_parse(conllu_line_field(sentence, line, CONLLU_ID)))
                    .kind != CONLLU_KIND_RANGE;
    }
    conllu_lines_remove(sentence, gone);
}

/* A range that lost its first word must not stand before that word's empty nodes. */
static void sink_ranges(conllu_sentence *sentence, const conllu_change *c)
{
    conllu_line *lines = sentence->lines;
    for (size_t line = 0; line + 1 < sentence->line_count; line++) {
        if (lines[line].kind != CONLLU_KIND_RANGE ||
            lines[line + 1].kind != CONLLU_KIND_EMPTY_NODE ||
            !conllu_goes(c, conllu_id_parse(conllu_line_field(sentence, line, CONLLU_ID)).word))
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
static bool leaves_ids_alone(const conllu_sentence *sentence, const conllu_change *c)
{
    conllu_id last = c->words;
    if (c->places[last - 1] != last - 1 || c->places[last] != last - 1 ||
        sentence->heads[last] == last || sentence->word_lines[last] + 1 != sentence->line_count)
        return false;
    for (size_t i = 0; i + 1 < sentence->line_count; i++) {
        const conllu_line *line = &sentence->lines[i];
        if (line->kind == CONLLU_KIND_COMMENT)
            continue;
        if (line->kind == CONLLU_KIND_RANGE &&
            conllu_id_parse(conllu_line_field(sentence, i, CONLLU_ID)).second >= last)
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

/* Remove the words of `gone`, or if that is NULL the word `only`. */
static conllu_status remove_words(conllu_sentence *sentence, const bool *gone, conllu_id only)
{
    conllu_change *c = &(conllu_change){0};
    if (!conllu_change_start(sentence, c, 0))
        return CONLLU_NO_MEMORY;
    for (conllu_id id = 1, words = c->words; id <= words; id++)
        c->places[id] = c->places[id - 1] + !(gone ? gone[id] : id == only);
    if (c->places[c->words] == 0)
        return CONLLU_INVALID;
    if (leaves_ids_alone(sentence, c))
        return remove_last_word(sentence);
    conllu_id *heads = sentence->heads;
    find_heirs(heads, c);
    count_siblings(sentence, c);
    for (conllu_id id = 1; id <= c->words; id++) {
        if (conllu_goes(c, id))
            sentence->headless -= heads[id] == CONLLU_NO_HEAD;
        else
            heads[c->places[id]] = heads[id];
    }
    remove_their_lines(sentence, c);
    sink_ranges(sentence, c);
    return conllu_renumber(sentence, c);
}

conllu_status conllu_sentence_remove_words(conllu_sentence *sentence, const bool *gone)
{
    return remove_words(sentence, gone, 0);
}

conllu_status conllu_word_remove(conllu_sentence *sentence, conllu_id id)
{
    return id >= 1 && id <= sentence->words ? remove_words(sentence, NULL, id) : CONLLU_INVALID;
}

typedef struct {
    conllu_id words;
    uint32_t *first;   /* the empty nodes of word n are those from first[n] up to first[n + 1] */
    uint32_t *numbers; /* each one's new number after the dot; 0 if it goes */
} empty_nodes;

static conllu_node after_removal(const void *context, conllu_node node)
{
    const empty_nodes *all = context;
    if (node.kind != CONLLU_KIND_EMPTY_NODE || node.word > all->words ||
        node.second - 1 >= all->first[node.word + 1] - all->first[node.word])
        return node;
    node.second = all->numbers[all->first[node.word] + node.second - 1];
    return node.second > 0 ? node : (conllu_node){CONLLU_KIND_UNREAD, 0, 0};
}

conllu_status conllu_sentence_remove_lines(conllu_sentence *sentence, const bool *gone)
{
    bool renumbers = false;
    for (size_t line = 0; line < sentence->line_count; line++) {
        if (gone[line] && sentence->lines[line].kind == CONLLU_KIND_WORD)
            return CONLLU_INVALID;
        renumbers |= gone[line] && sentence->lines[line].kind == CONLLU_KIND_EMPTY_NODE;
    }
    if (!renumbers) {
        conllu_lines_remove(sentence, gone);
        return CONLLU_OK;
    }
    conllu_change c;
    if (!conllu_change_start(sentence, &c, sentence->line_count + 1))
        return CONLLU_NO_MEMORY;
    empty_nodes all = {c.words, c.siblings, c.siblings + c.words + 2};
    for (uint32_t line = 0, id = 0, kept = 0; line < sentence->line_count; line++) {
        if (sentence->lines[line].kind == CONLLU_KIND_WORD) {
            kept = 0;
            id++;
            c.places[id] = c.heirs[id] = id;
            all.first[id + 1] = all.first[id];
        } else if (sentence->lines[line].kind == CONLLU_KIND_EMPTY_NODE) {
            all.numbers[all.first[id + 1]++] = gone[line] ? 0 : ++kept;
        }
    }
    conllu_lines_remove(sentence, gone);
    c.map = after_removal;
    c.context = &all;
    return conllu_renumber(sentence, &c);
}
