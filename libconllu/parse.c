#include "parse.h"

#include <inttypes.h>

/* What the ranges and empty nodes so far ask of the lines to come. */
typedef struct {
    conllu_node empty_node; /* the last one */
    conllu_id covered;      /* the last word of any range */
    size_t covering_line;
    size_t first_line; /* of either kind, plus 1; 0 if there is none */
} nonwords;

static conllu_status parse_nonword(conllu_sentence *sentence, size_t line, conllu_span id,
                                   conllu_id words, nonwords *seen)
{
    conllu_node node = conllu_node_of(id);
    sentence->lines[line].kind = node.kind;
    if (seen->first_line == 0)
        seen->first_line = line + 1;
    if (node.kind == CONLLU_KIND_RANGE && node.word == words + 1 && node.second >= node.word) {
        if (node.second > seen->covered) {
            seen->covered = node.second;
            seen->covering_line = line;
        }
        return CONLLU_OK;
    }
    uint32_t before = seen->empty_node.word == words ? seen->empty_node.second : 0;
    if (node.kind == CONLLU_KIND_EMPTY_NODE && node.word == words && node.second == before + 1) {
        seen->empty_node = node;
        return CONLLU_OK;
    }
    return conllu_blame_id(sentence, line, id, words);
}

static conllu_status check_counts(conllu_sentence *sentence, const nonwords *seen)
{
    conllu_id words = sentence->words;
    if (seen->covered > words) {
        sentence->symptom = CONLLU_SYMPTOM_PAST_END;
        return conllu_blame(sentence, CONLLU_FAULT_ID, seen->covering_line,
                            "the range ends at %" PRIu32 ", but the last word is %" PRIu32,
                            seen->covered, words);
    }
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
        if (head != CONLLU_NOT_A_NUMBER) {
            sentence->symptom = CONLLU_SYMPTOM_PAST_END;
            return conllu_blame(sentence, CONLLU_FAULT_HEAD, line,
                                "HEAD %" PRIu32 " is out of range: the last word is %" PRIu32, head,
                                sentence->words);
        }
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

/* A space at the end of a line, or what may be a byte-order mark at its start, is for the
 * tidying step to look at first. */
static inline bool looks_untidy(const char *start, const char *end)
{
    return end[-2] == ' ' || start[0] == '\xef';
}

static inline bool is_comment_at(const conllu_sentence *sentence, const uint32_t *starts,
                                 size_t line)
{
    uint32_t start = sentence->fields[starts[line]];
    return conllu_is_comment(
        (conllu_span){sentence->text + start, sentence->fields[starts[line + 1]] - start - 1},
        sentence->layout);
}

/* Take lines for as long as each is the next word, up to `limit`. Returns the highest head. */
__attribute__((noinline)) static conllu_id take_words(conllu_sentence *sentence,
                                                      const uint32_t *starts, size_t limit)
{
    const char *text = sentence->text;
    const bool tidied = text == sentence->own_text.data;
    const uint32_t width = sentence->layout->width;
    const uint32_t more = sentence->layout->open ? CONLLU_ABSENT - 1 - width : 0;
    const size_t id_at = sentence->layout->position[CONLLU_ID];
    const size_t head_at = sentence->layout->position[CONLLU_HEAD] == CONLLU_ABSENT
                               ? id_at
                               : sentence->layout->position[CONLLU_HEAD];
    size_t line = sentence->line_count;
    size_t words = sentence->words;
    conllu_id highest = 0;
    for (; line < limit && starts[line + 1] - starts[line] - width <= more; line++) {
        const uint32_t *at = sentence->fields + starts[line];
        conllu_span id = {text + at[id_at], at[id_at + 1] - at[id_at] - 1};
        if (__builtin_expect(
                conllu_number(id) != words + 1 ||
                    (text[at[0]] == '#' && line > sentence->line_count) ||
                    (looks_untidy(text + at[0], text + sentence->fields[starts[line + 1]]) &&
                     !tidied),
                0))
            break;
        conllu_id head =
            conllu_number((conllu_span){text + at[head_at], at[head_at + 1] - at[head_at] - 1});
        highest = head > highest ? head : highest;
        sentence->lines[line] =
            (conllu_line){starts[line], starts[line + 1], 0, (uint32_t)line, CONLLU_KIND_WORD};
        sentence->word_lines[++words] = (uint32_t)line;
        sentence->heads[words] = head;
    }
    sentence->line_count = line;
    sentence->words = (conllu_id)words;
    return highest;
}

static bool has_usual_places(const conllu_layout *layout)
{
    return layout->width == CONLLU_COLUMNS && layout->position[CONLLU_ID] == CONLLU_ID &&
           layout->position[CONLLU_HEAD] == CONLLU_HEAD;
}

/* Most of the input goes through this loop, which does what take_words does for as long as the
 * columns have their usual places, and ID and HEAD are small numbers. */
__attribute__((noinline)) static conllu_id take_usual_words(conllu_sentence *sentence,
                                                            const uint32_t *starts, size_t limit)
{
    const char *const text = sentence->text;
    size_t line = sentence->line_count;
    size_t id = sentence->words + 1;
    if (id >= CONLLU_SMALL)
        return 0;
    if (limit > line + CONLLU_SMALL - id)
        limit = line + CONLLU_SMALL - id;
    const uint32_t *at = sentence->fields + starts[line];
    conllu_id highest = 0;
    for (; line < limit; line++, id++, at += CONLLU_COLUMNS) {
        if (starts[line + 1] - starts[line] != CONLLU_COLUMNS)
            break;
        const char *digits = text + at[CONLLU_ID];
        conllu_span expected = conllu_small_number(id);
        if (memcmp(digits, expected.data, 2) != 0 || digits[expected.size] != '\t' ||
            text[at[CONLLU_COLUMNS] - 2] == ' ')
            break;
        conllu_id head = conllu_small_value(
            (conllu_span){text + at[CONLLU_HEAD], at[CONLLU_HEAD + 1] - at[CONLLU_HEAD] - 1});
        if (head == CONLLU_NOT_A_NUMBER)
            break;
        highest = head > highest ? head : highest;
        sentence->lines[line] =
            (conllu_line){starts[line], starts[line + 1], 0, (uint32_t)line, CONLLU_KIND_WORD};
        sentence->word_lines[id] = (uint32_t)line;
        sentence->heads[id] = head;
    }
    sentence->line_count = line;
    sentence->words = (conllu_id)(id - 1);
    return highest;
}

/* Take the line at which take_words stopped. */
static conllu_status take_other(conllu_sentence *sentence, const uint32_t *starts, nonwords *seen)
{
    uint32_t line = (uint32_t)sentence->line_count++;
    sentence->lines[line] =
        (conllu_line){starts[line], starts[line + 1], 0, line, CONLLU_KIND_COMMENT};
    if (is_comment_at(sentence, starts, line))
        return CONLLU_OK;
    conllu_span text = conllu_line_text(sentence, line);
    if (!conllu_has_width(sentence->layout, starts[line + 1] - starts[line]) ||
        (sentence->text != sentence->own_text.data &&
         looks_untidy(text.data, text.data + text.size + 1)))
        return conllu_blame_columns(sentence, line, text);
    conllu_span id =
        conllu_unedited_field(sentence, starts[line] + sentence->layout->position[CONLLU_ID]);
    return parse_nonword(sentence, line, id, sentence->words, seen);
}

/* Under an open layout, an inserted word is to have as many columns as the first word. */
static void take_own_width(conllu_sentence *sentence)
{
    const conllu_line *first = &sentence->lines[sentence->word_lines[1]];
    if (sentence->layout != &sentence->own_layout)
        sentence->own_layout = *sentence->layout;
    sentence->own_layout.width = (uint8_t)(first->end - first->field);
    sentence->layout = &sentence->own_layout;
}

conllu_status conllu_parse(conllu_sentence *sentence, const char *text, const conllu_index *index,
                           size_t line, conllu_mode mode)
{
    const uint32_t *starts = index->lines + line;
    const size_t available = index->line_count - line;
    const bool usual = has_usual_places(sentence->layout);
    nonwords seen = {.covered = 0};
    conllu_id highest = 0;
    sentence->text = text;
    sentence->fields = index->fields;

    size_t count;
    while ((count = sentence->line_count) < available &&
           text[index->fields[starts[count]]] != '\n') {
        if (count == sentence->capacity && !conllu_sentence_reserve(sentence, count + 1))
            return conllu_blame_memory(sentence);
        if (!is_comment_at(sentence, starts, count)) {
            size_t limit = available < sentence->capacity ? available : sentence->capacity;
            conllu_id head = usual ? take_usual_words(sentence, starts, limit) : 0;
            if (sentence->line_count == count)
                head = take_words(sentence, starts, limit);
            highest = head > highest ? head : highest;
        }
        conllu_status status =
            sentence->line_count > count ? CONLLU_OK : take_other(sentence, starts, &seen);
        if (status != CONLLU_OK)
            return status;
    }
    sentence->size = index->fields[starts[count]] - index->fields[starts[0]];
    sentence->closed = count < available || sentence->words > 0;
    if (sentence->layout->open && sentence->words > 0)
        take_own_width(sentence);
    conllu_status status = check_counts(sentence, &seen);
    return status == CONLLU_OK ? check_heads(sentence, highest, mode) : status;
}
