/* Cuts text into sentences, lines and fields, with the level 1 checks of each. */
#include "algorithms/validate/checker.h"

#include "algorithms/validate/scan.h"
#include "base/advice.h"
#include "internal.h"

#include <stdlib.h>

void checker_free(checker *c)
{
    findings_free(&c->found);
    buffer_free(&c->rearranged);
    free(c->rows);
    free(c->edges);
    conllu_sentence_free(c->parsed);
    normalizer_free(&c->unicode);
}

const conllu_sentence *check_parse(checker *c, conllu_span text)
{
    if (!c->parsed)
        c->parsed = conllu_sentence_new();
    if (c->parsed && conllu_sentence_parse(c->parsed, text) != CONLLU_NO_MEMORY)
        return c->parsed;
    c->found.text.failed = true;
    return NULL;
}

/* Unlike the reader, and as in the official validator, a carriage return alone ends a line. */
static void take_line(checker *c, conllu_span *text, uint64_t number, scanned_line *line)
{
    if (span_starts(*text, "\xef\xbb\xbf")) {
        findings_add(&c->found, BYTE_ORDER_MARK, number, "the line starts with a byte-order mark");
        *text = conllu_without_bom(*text);
    }
    scan_line(*text, line);
    *text = span_from(*text, line->text.size);
    line->ended = text->size > 0;
    line->returned = span_starts(*text, "\r");
    size_t size = span_starts(*text, "\r\r\n") ? 3 : span_starts(*text, "\r\n") ? 2 : line->ended;
    *text = span_from(*text, size);
}

static void check_normal(checker *c, conllu_span text, uint64_t number)
{
    conllu_span normal = unicode_nfc(&c->unicode, text);
    if (span_equal(text, normal))
        return;
    size_t start = 0; /* of the word in which they differ */
    for (size_t at = 0; at < text.size && at < normal.size && text.data[at] == normal.data[at];
         at++)
        if (text.data[at] == '\t' || text.data[at] == ' ')
            start = at + 1;
    text = span_from(text, start);
    findings_add(&c->found, UNICODE_NORMALIZATION, number, "'%s' is not in Unicode's form NFC",
                 quoted(span_before(text, unicode_find_space(text))).text);
}

/* False if the line is not text. */
static bool check_characters(checker *c, scanned_line *line, uint64_t number)
{
    conllu_span text = line->text;
    if ((line->ascii || unicode_is_plain(&c->unicode, text)) &&
        (!line->spaced || span_find(text, '\0') == text.size))
        return true;
    line->spaced = true;
    size_t at = conllu_scan_unsound(text.data, text.size);
    if (at == text.size)
        check_normal(c, text, number);
    else if (text.data[at] == '\0')
        findings_add(&c->found, NUL_BYTE, number,
                     "a NUL byte: the file is damaged, or is not text");
    else
        findings_add(&c->found, INVALID_ENCODING, number,
                     "invalid UTF-8 (byte 0x%02X)" ENCODING_REMEDY, (unsigned char)text.data[at]);
    return at == text.size;
}

static bool has_double_space(conllu_span text)
{
    while (text.size > 0) {
        text = span_from(text, unicode_find_space(text));
        text = span_from(text, unicode_space(text, SPACE_UNICODE));
        if (unicode_space(text, SPACE_UNICODE))
            return true;
    }
    return false;
}

static void blame_spaces(checker *c, check_row *row, conllu_column column, check_id check,
                         const char *cause)
{
    ROW_FAULT(c, row, check, "%s '%s' %s", conllu_column_name(column),
              quoted(row_field(row, column)).text, cause);
    row->blamed |= (uint16_t)(1U << column);
}

static void check_spaces(checker *c, check_row *row, conllu_column column)
{
    conllu_span field = row_field(row, column);
    bool lexical = column == CONLLU_FORM || column == CONLLU_LEMMA;
    bool spaced = unicode_has_space(field);
    if (spaced && lexical && row->id.shape == ID_RANGE) {
        blame_spaces(c, row, column, INVALID_WHITESPACE_MWT,
                     "holds white space, so it is not one token");
    } else if (spaced && !lexical && column != CONLLU_MISC) {
        blame_spaces(c, row, column, INVALID_WHITESPACE, "holds white space");
    } else {
        if (field.size == 0)
            blame_spaces(c, row, column, EMPTY_COLUMN, "is empty; write _ for no value");
        if (unicode_space(field, SPACE_WIDE))
            blame_spaces(c, row, column, LEADING_WHITESPACE, "starts with white space");
        if (unicode_trim_end(field, SPACE_WIDE).size < field.size)
            blame_spaces(c, row, column, TRAILING_WHITESPACE, "ends with white space");
        if (spaced && has_double_space(field))
            blame_spaces(c, row, column, REPEATED_WHITESPACE, "has white space twice in a row");
    }
}

static void add_row(checker *c, const scanned_line *line, uint64_t number)
{
    if (!RESERVE(c->rows, c->rows_capacity, c->now.rows + 1)) {
        c->found.text.failed = true;
        return;
    }
    check_row *row = &c->rows[c->now.rows++];
    *row = (check_row){.text = line->text.data, .line = (uint32_t)(number - c->now.line)};
    memcpy(row->starts, line->starts, sizeof row->starts);
    row->id = grammar_id(span_before(line->text, line->starts[1] - 1));
    c->now.words += row->id.shape == ID_NUMBER;
    bool suspect = line->spaced || line->gapped;
    for (conllu_column column = CONLLU_ID; suspect && column < CONLLU_COLUMNS; column++)
        check_spaces(c, row, column);
}

/* The reader knows the usual causes: spaces, a spreadsheet, a Git LFS pointer. */
static void blame_line(checker *c, const scanned_line *line, uint64_t number, check_id check)
{
    const conllu_sentence *parsed =
        findings_have_room(&c->found, check) ? check_parse(c, line->text) : NULL;
    const conllu_error *error = parsed ? conllu_sentence_error(parsed) : NULL;
    advice hint = parsed && !c->now.has_bad_line ? layout_advice(c->now.text) : (advice){""};
    if (check == NUMBER_OF_COLUMNS && !line->ended && line->columns < CONLLU_COLUMNS)
        findings_add(&c->found, check, number,
                     "found %zu columns, expected 10: the file is cut off in mid-line",
                     line->columns);
    else if (error && (error->fault == CONLLU_FAULT_FORMAT || error->fault == CONLLU_FAULT_SPACES))
        findings_add(&c->found, check, number, "%s", reading_cause(c->parsed));
    else if (check == NUMBER_OF_COLUMNS)
        findings_add(&c->found, check, number, "found %zu columns, expected 10%s", line->columns,
                     hint.text);
    else
        findings_add(&c->found, check, number, "'%s' starts with neither an ID nor #%s",
                     quoted(line->text).text, hint.text);
}

static void check_line(checker *c, scanned_line *line, uint64_t number, bool *in_body)
{
    char first = line->text.data[0];
    bool is_text = check_characters(c, line, number);
    if (first == '#') {
        if (*in_body)
            findings_add(&c->found, MISPLACED_COMMENT, number,
                         "a comment must stand before the first word of its sentence");
        else if (is_text)
            check_note_comment(c, line->text, number);
        c->now.comments_misplaced |= *in_body || !is_text;
        return;
    }
    *in_body = true;
    bool numbered = first >= '0' && first <= '9';
    if (is_text && numbered && line->columns == CONLLU_COLUMNS) {
        add_row(c, line, number);
        return;
    }
    if (is_text)
        blame_line(c, line, number, numbered ? NUMBER_OF_COLUMNS : INVALID_LINE);
    c->now.has_bad_line = true;
}

static conllu_status check_sentence(checker *c, conllu_span *text, uint64_t *number)
{
    c->now = (checked_sentence){.text = *text, .line = *number};
    scanned_line line;
    bool in_body = false;
    bool blank = false;
    bool returned = false;
    for (; !blank && text->size > 0; ++*number) {
        take_line(c, text, *number, &line);
        if (line.returned && !returned)
            findings_add_fact(&c->found, FACT_RETURN, *number, span_of(""));
        returned |= line.returned;
        blank = unicode_trim_start(line.text, SPACE_UNICODE).size == 0;
        if (!blank)
            check_line(c, &line, *number, &in_body);
        if (c->now.words > CONLLU_MAX_WORDS + 1)
            break;
    }
    c->now.text.size -= text->size;
    /* As in the reader, a dummy root does not count. */
    if (c->now.words > CONLLU_MAX_WORDS) {
        const conllu_sentence *parsed = check_parse(c, c->now.text);
        if (!parsed || conllu_sentence_words(parsed) != c->now.words)
            return workspace_blame(c->work, 0,
                                   "the sentence is longer than the limit of 100,000 words");
    }
    uint64_t last = *number - 1;
    if (!blank)
        findings_add(&c->found, MISSING_EMPTY_LINE, last, "the file must end with a blank line");
    if (blank && line.text.size > 0)
        findings_add(&c->found, PSEUDO_EMPTY_LINE, last, "the blank line holds white space");
    if (blank && !in_body)
        findings_add(&c->found, EMPTY_SENTENCE, last,
                     last == c->now.line ? "a blank line that ends no sentence"
                                         : "a blank line after comments, with no words");
    c->sentences += in_body;
    c->words += c->now.words;
    check_ids(c);
    if (c->level >= 2 && c->now.rows > 0) {
        check_tree(c);
        check_fields(c);
        check_graph(c);
        check_comments(c);
    }
    return workspace_failed(c->work) ? CONLLU_NO_MEMORY : CONLLU_OK;
}

/* In CoNLL-U Plus, a sentence's faults most likely follow from its columns, so blame only those. */
static void blame_plus(checker *c)
{
    char cause[sizeof(advice) + 80];
    int size = snprintf(cause, sizeof cause, "the file is CoNLL-U Plus, so it is not checked%s",
                        declaration_advice(c->declared).text);
    findings_add_fact(&c->found, FACT_PLUS, c->now.line, (conllu_span){cause, (size_t)size});
}

conllu_status check_text(checker *c, workspace *work, conllu_span text, uint64_t line)
{
    conllu_status status = CONLLU_OK;
    c->work = work;
    while (status == CONLLU_OK && text.size > 0) {
        workspace_reset(work);
        status = check_sentence(c, &text, &line);
        if (c->declared.size > 0 && findings_retract(&c->found))
            blame_plus(c);
        findings_end_sentence(&c->found, c->now.comments[COMMENT_SENT_ID].value);
    }
    return c->found.text.failed || c->unicode.normal.failed ? CONLLU_NO_MEMORY : status;
}
