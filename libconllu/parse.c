#include "parse.h"

#include "diagnose.h"
#include "number.h"

#include <inttypes.h>

/* What the ranges and empty nodes so far ask of the lines to come. */
typedef struct {
    uint32_t empty_node[2]; /* the last one */
    conllu_id covered;      /* the last word of any range */
    size_t covering_line;
    size_t first_line; /* of either kind, plus 1; 0 if there is none */
} outsiders;

static conllu_status parse_outsider(conllu_sentence *sentence, size_t line, conllu_span id,
                                    conllu_id words, outsiders *seen)
{
    uint32_t pair[2];
    if (seen->first_line == 0)
        seen->first_line = line + 1;
    if (conllu_number_pair(id, '-', pair) && pair[0] == words + 1 && pair[1] >= pair[0]) {
        sentence->lines[line].kind = CONLLU_KIND_RANGE;
        if (pair[1] > seen->covered) {
            seen->covered = pair[1];
            seen->covering_line = line;
        }
        return CONLLU_OK;
    }
    uint32_t before = seen->empty_node[0] == words ? seen->empty_node[1] : 0;
    if (conllu_number_pair(id, '.', pair) && pair[0] == words && pair[1] == before + 1) {
        sentence->lines[line].kind = CONLLU_KIND_EMPTY_NODE;
        memcpy(seen->empty_node, pair, sizeof pair);
        return CONLLU_OK;
    }
    return conllu_blame_id(sentence, line, id, words);
}

static conllu_status check_counts(conllu_sentence *sentence, const outsiders *seen)
{
    conllu_id words = sentence->words;
    if (seen->covered > words)
        return conllu_blame(sentence, CONLLU_FAULT_ID, seen->covering_line,
                            "the range ends at %" PRIu32 ", but the last word is %" PRIu32,
                            seen->covered, words);
    if (words == 0 && seen->first_line > 0)
        return conllu_blame(sentence, CONLLU_FAULT_ID, seen->first_line - 1,
                            "the sentence has empty nodes but no word");
    if (words <= CONLLU_MAX_WORDS)
        return CONLLU_OK;
    if (words == CONLLU_MAX_WORDS + 1 &&
        (conllu_equals(conllu_word_field(sentence, 1, CONLLU_FORM), CONLLU_DUMMY_FORM) ||
         conllu_equals(conllu_word_field(sentence, words, CONLLU_FORM), CONLLU_DUMMY_FORM)))
        return CONLLU_OK;
    return conllu_blame(sentence, CONLLU_FAULT_LIMIT, sentence->word_lines[CONLLU_MAX_WORDS + 1],
                        "the sentence is longer than the limit of 100,000 words");
}

/* Some head is no word's ID: count those that are "_", and blame any other. */
static conllu_status check_odd_heads(conllu_sentence *sentence)
{
    for (conllu_id id = 1; id <= sentence->words; id++) {
        conllu_id head = sentence->heads[id];
        if (head <= sentence->words)
            continue;
        conllu_span text = conllu_word_field(sentence, id, CONLLU_HEAD);
        size_t line = sentence->word_lines[id];
        if (head != CONLLU_NOT_A_NUMBER)
            return conllu_blame(sentence, CONLLU_FAULT_HEAD, line,
                                "HEAD %" PRIu32 " is out of range: the last word is %" PRIu32, head,
                                sentence->words);
        if (!conllu_equals(text, "_"))
            return conllu_blame(sentence, CONLLU_FAULT_HEAD, line,
                                "bad HEAD '%.*s': expected a word's ID, 0 or _",
                                conllu_quoted_size(text), text.data);
        sentence->headless++;
    }
    return CONLLU_OK;
}

/* Each round at least doubles how far up every word points, so all reach 0 within log n rounds
 * unless there is a cycle. Unlike a walk, this has no branch that depends on the tree. */
static conllu_status check_cycles(conllu_sentence *sentence)
{
    conllu_id words = sentence->words;
    const conllu_id *heads = sentence->heads;
    conllu_id *ancestors = sentence->ancestors;
    conllu_id unrooted = 0;
    ancestors[0] = 0;
    for (conllu_id id = 1; id <= words; id++)
        unrooted |= ancestors[id] = heads[heads[heads[heads[id]]]];
    for (size_t reach = 4; unrooted && reach < words; reach *= 2) {
        unrooted = 0;
        for (conllu_id id = 1; id <= words; id++)
            unrooted |= ancestors[id] = ancestors[ancestors[ancestors[id]]];
    }
    for (conllu_id id = 1; unrooted; id++)
        if (ancestors[id] != 0)
            return conllu_blame_cycle(sentence, id);
    return CONLLU_OK;
}

static conllu_status check_heads(conllu_sentence *sentence, conllu_id highest, conllu_mode mode)
{
    if (mode == CONLLU_MODE_WORDS || !conllu_sentence_has_column(sentence, CONLLU_HEAD)) {
        for (conllu_id id = 1; id <= sentence->words; id++)
            sentence->heads[id] = CONLLU_NO_HEAD;
        sentence->headless = sentence->words;
        return CONLLU_OK;
    }
    if (highest > sentence->words)
        return check_odd_heads(sentence);
    return mode == CONLLU_MODE_TREES ? check_cycles(sentence) : CONLLU_OK;
}

conllu_status conllu_parse(conllu_sentence *sentence, const char *text, const conllu_index *index,
                           size_t line, conllu_mode mode)
{
    const uint32_t *fields = index->fields;
    const uint32_t *starts = index->lines + line;
    const size_t available = index->line_count - line;
    const uint32_t width = sentence->layout->width;
    const uint32_t id_at = sentence->layout->position[CONLLU_ID];
    const uint32_t head_at = conllu_sentence_has_column(sentence, CONLLU_HEAD)
                                 ? sentence->layout->position[CONLLU_HEAD]
                                 : id_at;
    outsiders seen = {{0, 0}, 0, 0, 0};
    conllu_id words = 0;
    conllu_id highest = 0;
    uint32_t count = 0;
    sentence->text = text;
    sentence->fields = fields;

    for (; count < available; count++) {
        uint32_t field = starts[count];
        uint32_t end = starts[count + 1];
        char first = text[fields[field]];
        if (first == '\n')
            break;
        if (count == sentence->capacity && !conllu_sentence_reserve(sentence, (size_t)count + 1))
            return conllu_blame_memory(sentence);
        sentence->lines[count] = (conllu_line){field, end, 0, count, CONLLU_KIND_WORD};
        if (first == '#') {
            sentence->lines[count].kind = CONLLU_KIND_COMMENT;
            continue;
        }
        /* The tidying step has its say on a space at the end, and on a mark at the start. */
        bool untidy = (text[fields[end] - 2] == ' ') | (first == '\xef');
        if (end - field != width || (untidy && text != sentence->own_text.data))
            return conllu_blame_columns(sentence, count, conllu_line_text(sentence, count));

        conllu_span id = conllu_unedited_field(sentence, field + id_at);
        if (conllu_number(id) != words + 1) {
            conllu_status status = parse_outsider(sentence, count, id, words, &seen);
            if (status != CONLLU_OK)
                return status;
            continue;
        }
        conllu_id head = conllu_number(conllu_unedited_field(sentence, field + head_at));
        highest = head > highest ? head : highest;
        sentence->word_lines[++words] = count;
        sentence->heads[words] = head;
    }
    sentence->line_count = count;
    sentence->words = words;
    sentence->size = fields[starts[count]] - fields[starts[0]];
    sentence->closed = count < available || words > 0;
    conllu_status status = check_counts(sentence, &seen);
    return status == CONLLU_OK ? check_heads(sentence, highest, mode) : status;
}
