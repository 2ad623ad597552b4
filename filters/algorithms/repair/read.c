/* Cuts the lines of a sentence into fields, where there is only one sensible way. */
#include "algorithms/repair/draft.h"
#include "base/remedy.h"

enum { CONLLX_WIDTH = 8 };

typedef enum { AT_TABS, AT_WIDE_GAPS, AT_GAPS } cutting;

/* How well some fields pass for a row. */
typedef enum { FIT_NONE, FIT_HEADLESS, FIT_GOOD } fit;

static bool is_gap(char byte)
{
    return byte == ' ' || byte == '\t';
}

/* The size of the separator at the start of `rest`, or 0. A wide gap is anything but one space. */
static size_t separator_size(conllu_span rest, cutting how)
{
    if (how == AT_TABS)
        return rest.data[0] == '\t';
    size_t size = 0;
    while (size < rest.size && is_gap(rest.data[size]))
        size++;
    return how == AT_WIDE_GAPS && size == 1 && rest.data[0] == ' ' ? 0 : size;
}

/* Stores up to `width` fields and pads them with "_". Returns how many there were; `surplus` tells
 * whether one past the width had a value. */
static size_t cut(conllu_span line, cutting how, conllu_span *fields, size_t width, bool *surplus)
{
    size_t count = 0;
    *surplus = false;
    if (how != AT_TABS)
        line = unicode_trim(line, SPACE_UNICODE);
    for (size_t at = 0, start = 0; at <= line.size;) {
        size_t gap = at < line.size ? separator_size(span_from(line, at), how) : 1;
        if (gap == 0) {
            at++;
            continue;
        }
        conllu_span field = {line.data + start, at - start};
        if (count < width)
            fields[count] = field;
        else
            *surplus |= !is_unspecified(field);
        count++;
        start = at += gap;
    }
    for (size_t i = count; i < width; i++)
        fields[i] = span_of("_");
    return count;
}

static bool is_number(const draft *d, const draft_row *row, conllu_column column)
{
    return draft_id(draft_field(d, row, column)).shape == ID_NUMBER;
}

/* If fields have slipped, HEAD and the labels are out of place, or a space is where none may be. */
static fit judge(const draft *d, const draft_row *row)
{
    id_shape kind = grammar_id(draft_field(d, row, CONLLU_ID)).shape;
    for (conllu_column column = CONLLU_FORM; column < CONLLU_MISC; column++) {
        conllu_span field = draft_field(d, row, column);
        if ((column > CONLLU_LEMMA || kind == ID_RANGE) && span_find(field, ' ') < field.size)
            return FIT_NONE;
    }
    if (kind == ID_BAD || is_number(d, row, CONLLU_DEPREL))
        return FIT_NONE;
    if (is_number(d, row, CONLLU_HEAD) ||
        (grammar_is_upos(draft_field(d, row, CONLLU_UPOS)) &&
         grammar_deprel(draft_field(d, row, CONLLU_DEPREL)) == LABEL_FINE))
        return FIT_GOOD;
    bool headless = is_unspecified(draft_field(d, row, CONLLU_HEAD)) &&
                    is_unspecified(draft_field(d, row, CONLLU_DEPREL)) &&
                    !is_number(d, row, CONLLU_FEATS) && !is_number(d, row, CONLLU_DEPS);
    return headless ? FIT_HEADLESS : FIT_NONE;
}

static fit try_cutting(const draft *d, conllu_span line, cutting how, bool declared, draft_row *row)
{
    bool surplus;
    size_t count = cut(line, how, row->fields, d->width, &surplus);
    bool range = grammar_id(draft_field(d, row, CONLLU_ID)).shape == ID_RANGE;
    bool possible = count == d->width || (count == CONLLX_WIDTH && !declared);
    /* Between tabs, the last columns may be missing, or there may be too many. */
    if (how == AT_TABS && !declared)
        possible = !surplus && count > (range ? CONLLU_FORM : CONLLU_HEAD);
    return possible ? judge(d, row) : FIT_NONE;
}

static bool is_same_row(const draft *d, const draft_row *a, const draft_row *b)
{
    size_t at = 0;
    while (at < d->width && span_equal(a->fields[at], b->fields[at]))
        at++;
    return at == d->width;
}

static bool recut(draft *d, conllu_span line, bool declared, draft_row *row, draft_row *trial)
{
    fit best = FIT_NONE;
    bool ambiguous = false;
    for (cutting how = AT_TABS; how <= AT_GAPS; how++) {
        fit found = try_cutting(d, line, how, declared, trial);
        if (found == best)
            ambiguous |= !is_same_row(d, row, trial);
        if (found > best) {
            best = found;
            ambiguous = false;
            memcpy(row->fields, trial->fields, d->width * sizeof *row->fields);
        }
    }
    return best != FIT_NONE && !ambiguous;
}

/* A bad ID may be a word's, but not that of a header row or of a line in quotes. */
static bool is_row(const draft *d, const draft_row *row)
{
    conllu_span id = draft_field(d, row, CONLLU_ID);
    if (draft_id(id).shape != ID_BAD)
        return true;
    return !span_starts(id, "\"") &&
           (is_number(d, row, CONLLU_HEAD) || is_unspecified(draft_field(d, row, CONLLU_HEAD)) ||
            grammar_is_upos(draft_field(d, row, CONLLU_UPOS)));
}

/* In the reader's words, if it stopped at this line too. */
static conllu_status refuse_line(draft *d, const conllu_sentence *sentence, size_t line,
                                 const char *cause)
{
    const conllu_error *error = conllu_sentence_error(sentence);
    if (error && error->line == conllu_line_number(sentence, line))
        cause = error->cause;
    return workspace_blame(d->work, line, "%s; this cannot be repaired", cause);
}

static conllu_status read_row(draft *d, const conllu_sentence *sentence, size_t line,
                              draft_row *trial)
{
    conllu_span text = conllu_line_text(sentence, line);
    draft_row *row = &d->rows[d->row_count++];
    *row = (draft_row){.fields = SCRATCH(d->work, conllu_span, d->width), .line = d->line + line};
    if (!row->fields)
        return CONLLU_NO_MEMORY;
    bool surplus;
    size_t count = cut(text, AT_TABS, row->fields, d->width, &surplus);
    if (count != d->width) {
        if (!recut(d, text, conllu_sentence_columns(sentence).size > 0, row, trial))
            return refuse_line(d, sentence, line, "the columns of this line cannot be told apart");
        if (!draft_may(d, REPAIR_COLUMNS))
            return draft_refuse(d, REPAIR_COLUMNS, row->line, "the line has the wrong columns");
        draft_note(d, REPAIR_COLUMNS, row->line,
                   "the line now has %zu columns between tabs, not %zu", d->width, count);
    }
    return is_row(d, row) ? CONLLU_OK : refuse_line(d, sentence, line, "the line has no ID");
}

static void add_comment(draft *d, conllu_span text, uint64_t line)
{
    bool stays = d->row_count > 0 && !draft_may(d, REPAIR_COMMENTS);
    if (d->row_count > 0 && !stays)
        draft_note(d, REPAIR_COMMENTS, line, "moved the comment above the words");
    d->comments[d->comment_count++] = (draft_comment){text, line, stays ? AMONG_WORDS : LEADING};
}

static conllu_status read_line(draft *d, const conllu_sentence *sentence, size_t line,
                               draft_row *trial)
{
    conllu_span text = conllu_line_text(sentence, line);
    conllu_span bare = unicode_trim_start(text, SPACE_UNICODE);
    bool comment = span_starts(text, "#");
    if (!comment && draft_may(d, REPAIR_WHITESPACE) && d->positions[CONLLU_ID] == 0) {
        comment = span_starts(bare, "#") && span_find(bare, '\t') == bare.size;
        if (comment || bare.size == 0)
            draft_note(d, REPAIR_WHITESPACE, d->line + line,
                       comment ? "took the indent off the comment" : "took out a line of spaces");
        if (bare.size == 0)
            return CONLLU_OK;
    }
    if (!comment)
        return read_row(d, sentence, line, trial);
    add_comment(d, bare, d->line + line);
    return CONLLU_OK;
}

static void find_columns(draft *d, const conllu_sentence *sentence)
{
    conllu_span names = conllu_sentence_columns(sentence);
    for (conllu_column column = CONLLU_ID; column < CONLLU_COLUMNS; column++)
        d->positions[column] = names.size > 0 ? SIZE_MAX : column;
    if (names.size == 0) {
        bool narrow = !conllu_sentence_has_column(sentence, CONLLU_MISC);
        d->width = narrow && !draft_may(d, REPAIR_COLUMNS) ? CONLLX_WIDTH : CONLLU_COLUMNS;
        return;
    }
    for (conllu_span name; span_split(&names, ' ', &name); d->width++)
        for (conllu_column column = CONLLU_ID; column < CONLLU_COLUMNS; column++)
            if (span_is(name, conllu_column_name(column)))
                d->positions[column] = d->width;
}

/* What has been lost cannot be made up. */
static bool is_beyond_repair(const conllu_sentence *sentence, const conllu_error *error)
{
    conllu_span source = conllu_sentence_source(sentence);
    /* Where a column is blamed, the lines are whole and the cut is only a suspicion. */
    bool cut_off = error->fault == CONLLU_FAULT_CUT_OFF && !error->column;
    return cut_off || error->fault == CONLLU_FAULT_LIMIT || unicode_unsound(source) < source.size;
}

conllu_status draft_read(draft *d, const conllu_sentence *sentence, conllu_span carried)
{
    const conllu_error *error = conllu_sentence_error(sentence);
    d->line = conllu_line_number(sentence, 0);
    if (error && conllu_sentence_words(sentence) == 0 && is_beyond_repair(sentence, error))
        return workspace_blame(d->work, error->line - d->line, "%s%s", error->cause,
                               error->fault == CONLLU_FAULT_ENCODING ? ENCODING_REMEDY : "");
    find_columns(d, sentence);
    size_t lines = conllu_sentence_lines(sentence);
    size_t comments = lines + 2 * MOST_ROUNDS;
    for (size_t at = 0; at < carried.size; at++)
        comments += carried.data[at] == '\n';
    draft_row trial = {.fields = SCRATCH(d->work, conllu_span, d->width)};
    d->comments = SCRATCH(d->work, draft_comment, comments);
    d->rows = SCRATCH(d->work, draft_row, lines);
    if (!trial.fields || !d->comments || !d->rows)
        return CONLLU_NO_MEMORY;

    for (conllu_span text; span_split(&carried, '\n', &text);)
        if (text.size > 0)
            d->comments[d->comment_count++] = (draft_comment){text, d->line, CARRIED};
    bool joined = d->comment_count > 0;
    conllu_status status = CONLLU_OK;
    for (size_t line = 0; status == CONLLU_OK && line < lines; line++)
        status = read_line(d, sentence, line, &trial);
    if (joined && d->row_count > 0)
        draft_note(d, REPAIR_COMMENTS, d->line, "joined the comments above to this sentence");
    return status;
}
